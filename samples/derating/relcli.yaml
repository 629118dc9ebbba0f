# A made-up 24 V regulator, with a part for each outcome of: relcli derate samples/derating/regulator.csv
bom: regulator.csv
phases:
  - {name: normal, weight: 95, temperature: 40}
  - {name: fan failed, weight: 5, temperature: 75}
