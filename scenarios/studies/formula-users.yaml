# The error of f(M) against the number of users.
extends: formula-base.yaml
vary:
  users.count: [10, 25, 50, 100, 200, 400]
