# The cost of staleness alone: no interruption, with and without look-ahead.
extends: period-base.yaml
replications: 20
duration: 300 s
replanning: {interruption: 0 ms}
vary:
  replanning.lookahead: [false, true]
  replanning.period: [0.1 s, 0.5 s, 1 s, 2 s, 5 s, 10 s, 30 s]
