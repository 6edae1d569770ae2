# An ideal Walker shell like OneWeb's first generation, without spares. The real planes are 15.225 deg
# apart and 4 km apart in height. Source: http://www.kusat.com/OneWeb/Resources/
orbit:
  kind: walker
  satellites: 588         # source: 49 a plane
  planes: 12              # source
  phasing: 6              # ours: each plane half a spacing ahead of the last
  pattern: star           # source: planes over half the equator, with a seam
  altitude: 1200 km       # source
  inclination: 87.9 deg   # the median of CelesTrak's OneWeb element sets, April 2026
