# What the period-* studies share: the moving system, with 10 ms of darkness at each new plan.
extends: ../replanning.yaml
duration: 120 s
warmup: 0 s
replications: 8
