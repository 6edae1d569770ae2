# How often should the paper's system re-plan, if each new plan darkens the beams for 10 ms?
#   ./beamhop replan scenarios/replanning.yaml --target p99=50ms
extends: paper.yaml
replications: 8
replanning: {interruption: 10 ms}
