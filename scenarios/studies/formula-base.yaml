# What the formula-* studies share: the paper's snapshot, over 20 layouts.
extends: ../paper-stationary.yaml
duration: 20 s
replications: 20
