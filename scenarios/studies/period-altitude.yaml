# The period against altitude. The footprint is set by elevation, so it grows with height.
extends: period-base.yaml
coverage: {min_elevation: 60 deg}
vary:
  orbit.altitude: [550 km, 1000 km, 2000 km]
  replanning.period: [0.05 s, 0.1 s, 0.2 s, 0.3 s, 0.5 s, 0.7 s, 1 s, 2 s, 5 s, 10 s, 30 s]
