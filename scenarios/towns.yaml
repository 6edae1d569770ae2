# Real towns under a real orbit, with the paper's payload. Credits: data/README.md.
# With no orbit.start, the run takes place during the first pass after the epoch.
format: 1
duration: 120 s
orbit: {kind: elements, file: data/cbers-2.tle}
coverage: {min_elevation: 40 deg}
payload: paper
terminal: paper
users: {file: data/iberia-towns.csv, columns: {id: name}}
traffic: {rate: 110, weight: population}   # 110 packets/s for a town of average size
replanning: {period: 1 s, lookahead: true}
