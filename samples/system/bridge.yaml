# A bridge: two feeders and two lines, with a tie between them. The rates are made up for illustration.
name: Bridge
blocks:
  feeder: {mtbf: 50000, mttr: 12}
  line: {mtbf: 80000, mttr: 24}
  tie: {mtbf: 200000, mttr: 24, proof_test: 1 year}
system:
  network:
    from: grid
    to: load
    links:
      - [grid, north, feeder*1]
      - [grid, south, feeder*1]
      - [north, south, tie]
      - [north, load, line*1]
      - [south, load, line*1]
