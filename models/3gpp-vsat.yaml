# The Ka-band VSAT of 3GPP TR 38.821, table 6.1.1.1-3. Figures taken second-hand.
# Its G/T is 15.9 dB/K, as in table 6.1.3.3-1.
terminal:
  gain: 39.7 dBi               # the receive gain
  noise_temperature: 242.3 K   # 150 K at the antenna, plus 92.3 K for a noise figure of 1.2 dB
