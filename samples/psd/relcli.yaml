# A platform screen door: D.-K. Lee and J.-H. Shim, Reliability Prediction using Telcordia SR-332 Issue 2, tables 4
# and 5. The paper gives each unit's MTBF and no parts list, so this is a roll-up only.
#
#   relcli compare samples/psd/psd.csv
#
# 217F misses both operators' targets. SR-332 meets the MTBF, and misses the reliability.
bom: psd.csv
environment: GF
compare: [217f, sr332]
targets: {min_mtbf: 2789, min_reliability: 0.90, time: 3600}
quoted:
  - {name: 217F as printed, mtbf: 1770, source: Lee and Shim table 5}
  - {name: SR-332 as printed, mtbf: 8164, source: Lee and Shim table 5}
