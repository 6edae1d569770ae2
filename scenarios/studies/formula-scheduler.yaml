# The error of f(M) against the scheduler and the service mode.
extends: formula-base.yaml
replications: 40
duration: 10 s
vary:
  users.count: [50, 200]
  scheduler.service: [gated, exhaustive]
  scheduler.name: [capacity-share, round-robin, demand-share, square-root, longest-queue, oldest-first, min-wait]
