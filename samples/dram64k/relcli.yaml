# A 64K DRAM under five handbooks: Korea Atomic Energy Research Institute, Methodologies of the Hardware Reliability
# Prediction for PSA of Digital I&C Systems, KAERI/AR-571/2000, table 24.
#
#   relcli compare samples/dram64k/dram64k.csv
#
# 217F gives 48.84 FIT, printed as 49. The other four rest on licensed tables, and can only be quoted.
bom: dram64k.csv
compare: [217f, sr332]
quoted:
  - {name: MIL-HDBK-217F, fit: 49, source: KAERI/AR-571/2000 table 24}
  - {name: Bellcore TR-332, fit: 45, source: KAERI/AR-571/2000 table 24}
  - {name: CNET, fit: 22, source: KAERI/AR-571/2000 table 24}
  - {name: Italtel IRPH93, fit: 14, source: KAERI/AR-571/2000 table 24}
  - {name: HRD4, fit: 8, source: KAERI/AR-571/2000 table 24}
