# The paper's Figure 4: latency against the largest radius, with 150 users.
extends: paper-base.yaml
users: {count: 150}
vary:
  planner.name: [lcud-bpd, p-center, user-grouping, min-cover, exact, fixed-grid]
  planner.max_radius: [50 km, 100 km, 150 km, 200 km, 250 km, 300 km]
