# The period against the number of users in view.
extends: period-base.yaml
vary:
  users.count: [50, 200, 800]
  replanning.period: [0.05 s, 0.1 s, 0.2 s, 0.3 s, 0.5 s, 0.7 s, 1 s, 2 s, 5 s, 10 s, 30 s]
