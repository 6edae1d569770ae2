# The error of f(M) against the number of beams.
extends: formula-base.yaml
vary:
  payload.beams: [1, 2, 4, 8, 12, 16, 24]
