# An ideal Walker shell like Starlink's first. Source: SpaceX's April 2020 filing, as tabulated in
# Jonathan McDowell's constellation models, https://planet4589.org/astro/starsim/con.html
orbit:
  kind: walker
  satellites: 1584      # source: 22 a plane
  planes: 72            # source
  phasing: 17           # ours
  pattern: delta        # ours: planes all round the equator
  altitude: 550 km      # source
  inclination: 53 deg   # source
