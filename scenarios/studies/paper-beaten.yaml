# What a better planner and a better scheduler gain, alone and together.
extends: paper-base.yaml
vary:
  planner.name: [lcud-bpd, min-cover]
  scheduler.name: [capacity-share, min-wait]
  users.count: [50, 200]
