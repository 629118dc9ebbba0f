# Three parts under 217F and 217Plus: T.-B. Jeon, Failure Rates of Electronic Parts through 217Plus, section 4.
#
#   relcli compare --profile samples/three_parts/three_parts.yaml
#
# three_parts_217f.csv and three_parts_217plus.* hold the paper's inputs to each method; three_parts.csv joins them.
# The paper gives the diode a rise of 60 °C under 217Plus and none under 217F, hence both its temp_rise and its tj.
#
#   FIT per operating hour   C1      D1      L1
#   217F, as printed         567.6   200.5   10.26   (rounded factors; L1 is a tenfold slip)
#   217F, recomputed         561.4   198.8   1.053
#   217Plus, as printed      61.720  6.680   18.714
bom: three_parts.csv
compare: [217f, 217plus]
duty_cycle: 0.3
217plus: {cycles_per_year: 1500, dormant_temperature: 25}
