# A flight in three phases that share their engines and computers. The rates are made up for illustration.
name: Flight
blocks:
  engine: {fpmh: 20}
  computer: {fpmh: 100}
  gear: {fpmh: 30}
phases:
  - name: take-off
    duration: 6 min
    ageing: {engine: 10}
    system: {series: [engine*2, {vote: {need: 2, of: [computer*3]}}]}
  - name: cruise
    duration: 8
    ageing: {gear: 0}
    system: {series: [{parallel: [engine*2]}, {parallel: [computer*3]}]}
  - name: landing
    duration: 30 min
    system: {series: [gear, {parallel: [engine*2]}, {vote: {need: 2, of: [computer*3]}}]}
