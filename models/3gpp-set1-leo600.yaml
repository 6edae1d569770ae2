# The Set-1 satellite at 600 km of 3GPP TR 38.821, Ka-band downlink. Figures taken second-hand.
# The EIRP density holds for the narrowest beam, and a wider one loses gain: to let the planner
# use the narrowest, set planner.min_radius to 9.2 km.
payload:
  frequency: 20 GHz          # table 6.1.1.1-1
  bandwidth: 400 MHz         # table 6.1.3.3-1, without frequency reuse
  eirp_density: 4 dBW/MHz    # table 6.1.1.1-1
  min_beamwidth: 1.7647 deg  # table 6.1.1.1-1, the 3 dB beamwidth
  beams: 4                   # ours: the report does not hop
  slot: 2 ms                 # ours
  guard: 0 us                # ours
orbit:
  kind: circular
  altitude: 600 km           # table 6.1.1.1-1
  inclination: 53 deg        # ours
