# The period when positions drift with the footprint, against the radius margin.
extends: period-base.yaml
replanning: {pointing: satellite-fixed}
vary:
  replanning.margin: [0 km, 5 km, 15 km]
  replanning.period: [0.05 s, 0.1 s, 0.2 s, 0.3 s, 0.5 s, 0.7 s, 1 s, 2 s, 5 s, 10 s, 30 s]
