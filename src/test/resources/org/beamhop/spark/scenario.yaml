# Every kind of input file, for .ci/spark to send to a cluster. It makes the files that are not here.
duration: 400 ms
warmup: 0 s
plugins: plugin.jar
coverage: {min_elevation: 10 deg}
handover: {policy: last}
traffic: {file: trace.csv.gz, replay: per-user}
vary:
  users:
    - {file: strict.xlsx}
    - {file: ~/users.zip}
    - {tracks: tracks.csv}
    - {grid: zstd-double-bigtiff.tif, grid_values: counts, count: 20}
    - {grid: hexagons.csv, count: 20}
  orbit:
    - {file: omm.csv, data: orekit-data}
    - {file: omm.csv, data: orekit-data.zip, start: "2006-06-26T11:29:00Z"}
  planner: [{cells: {file: cells.csv}}, {name: last}]
  scheduler: [{file: hopping.txt}, {name: last}]
