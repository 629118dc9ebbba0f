title: House rules
source: Made up, to show the format
rules:
  - {category: capacitor, check: voltage, limit: 80%}
  - {category: capacitor, type: tantalum, check: voltage, limit: 50%}
  - {category: resistor, check: power, limit: 70%, knee_temp: 70, end_temp: 125, end_limit: 0}
  - {category: diode, check: voltage, limit: 80%}
  - {category: diode, check: current, limit: 75%}
  - {category: diode, check: junction, max_temp: 125, below_rated: 25}
  - {category: ic, check: current, limit: 80%}
  - {category: ic, check: junction, max_temp: 110}
  - {category: fuse, check: current, limit: 75%}
