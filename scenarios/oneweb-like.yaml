# Generated terminals in northern Norway under a polar shell like OneWeb's, with interference
# between beams and a shower that passes over some of them.
format: 1
duration: 120 s
orbit: {extends: oneweb, over: {lat: 69, lon: 20}}
coverage: {min_elevation: 40 deg}
handover: {policy: highest-elevation, hysteresis: 5 deg, interruption: 20 ms}
payload: 3gpp-set1-leo1200
terminal: 3gpp-vsat
link:
  model: dvb-s2
  interference: true
  rain:
    height: 2 km
    cells: [{lat: 69, lon: 20, radius: 80 km, rate: 10 mm/h, from: 30 s, until: 90 s}]
users: {count: 100, radius: 200 km}
planner: {min_radius: 18.5 km, max_radius: 25 km}
replanning: {period: 1 s, lookahead: true}
scheduler: {name: oldest-first, min_separation: 60 km}
