# The error of f(M) against burstiness. On-off users are on for 100 ms in 500 ms, on average.
extends: formula-base.yaml
replications: 10
vary:
  traffic: [{model: constant}, {model: poisson}, {model: on-off}, {model: on-off, periods: pareto}]
  traffic.scale: [1, 2, 4, 6]
