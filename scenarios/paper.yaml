# The system of Lv, Qi and Zheng (2023), set in motion: the satellite flies, users enter and
# leave its footprint, and LCUD-BPD re-plans every second.
format: 1
seed: 1
duration: 60 s
orbit: {kind: circular, altitude: 1000 km, inclination: 53 deg}
coverage: {radius: 500 km}
payload: paper
terminal: paper
users: {count: 200}
traffic: {model: poisson, rate: [20, 200], packet_size: 1500 B}
planner: {name: lcud-bpd, min_radius: 24 km, max_radius: 100 km}
replanning: {period: 1 s}
scheduler: {name: capacity-share, service: gated}
