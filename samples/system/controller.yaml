# A redundant controller. The rates and the power supply's parts are made up for illustration.
name: Redundant controller
mission_time: 5 years
blocks:
  psu: {bom: psu.csv, environment: GF, mttr: 4, beta: 2%}
  cpu: {fit: 900, mttr: 8}
  fan: {weibull: {shape: 2, scale: 70000}, mttr: 24}
  backplane: {fit: 60, mttr: 48}
system:
  series:
    - backplane
    - parallel: [psu*2]
    - standby: {of: [cpu*2], switch: 0.95, dormant: 0.1}
    - vote: {need: 2, of: [fan*3]}
targets: {min_availability: 0.9999}
