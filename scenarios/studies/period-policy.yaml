# The period against the policy.
extends: period-base.yaml
vary:
  replanning: [{lookahead: false}, {lookahead: true}, {repair: true}, {max_stranded: 0}]
  replanning.period: [0.05 s, 0.1 s, 0.2 s, 0.3 s, 0.5 s, 0.7 s, 1 s, 2 s, 5 s, 10 s, 30 s]
