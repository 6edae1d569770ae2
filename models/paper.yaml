# The satellite and the user of Lv, Qi and Zheng, "Beam Position Design for Low-latency LEO
# Satellite Communications with Beam Hopping" (2023). These are also the defaults.
payload:
  frequency: 20 GHz          # section IV
  power: 100 W               # table I
  bandwidth: 240 MHz         # table I
  beams: 4                   # table I
  slot: 2 ms                 # table I
  guard: 0 us                # ours: the paper has none
  efficiency: 0.65           # ours: the paper gives no value
terminal:
  gain: 40 dBi               # table I
  noise_temperature: 290 K   # ours: the paper gives no value
