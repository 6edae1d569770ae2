# The error of f(M) against the largest radius.
extends: formula-base.yaml
vary:
  planner.max_radius: [50 km, 100 km, 150 km, 200 km, 300 km]
