# The same towns under a Walker shell like Starlink's first, with a 3GPP link and handovers.
format: 1
duration: 300 s
orbit: starlink-shell1
coverage: {min_elevation: 25 deg}
handover: {policy: longest-view, interruption: 20 ms}
payload: 3gpp-set1-leo600
terminal: 3gpp-vsat
link: {model: dvb-s2x, margin: 1 dB}
users: {file: data/iberia-towns.csv, columns: {id: name}}
traffic: {rate: 50}
planner: {min_radius: 9.2 km, max_radius: 15 km}
replanning: {period: 1 s, lookahead: true}
scheduler: {name: min-wait}
