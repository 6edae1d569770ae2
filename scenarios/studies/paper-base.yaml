# What the paper-* studies share: the paper's snapshot, over 100 layouts a point.
extends: ../paper-stationary.yaml
duration: 3 s
warmup: 0.1 s
replications: 100
