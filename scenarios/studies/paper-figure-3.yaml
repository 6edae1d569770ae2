# The paper's Figure 3: latency against the number of users.
extends: paper-base.yaml
vary:
  planner.name: [lcud-bpd, p-center, user-grouping, min-cover, exact, fixed-grid]
  users.count: [25, 50, 75, 100, 125, 150, 175, 200]
