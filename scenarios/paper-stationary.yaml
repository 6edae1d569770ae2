# The paper's own setting: a snapshot in which nothing moves. Here f(M) should hold.
extends: paper.yaml
orbit: {kind: stationary}
