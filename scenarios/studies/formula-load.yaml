# The error of f(M) against load, on one layout, so that saturation is one sharp point.
extends: formula-base.yaml
replications: 1
duration: 120 s
vary:
  scheduler.name: [capacity-share, demand-share, min-wait]
  traffic.scale: [1, 4, 6, 7, 8, 8.5, 9, 12, 16, 18, 19, 21]
