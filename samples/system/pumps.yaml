# Three pumps, of which two must work, and one crew. The rates are made up for illustration.
name: Pumps with one crew
blocks:
  pump: {mtbf: 4000, mttr: 30}
petri:
  places: {working: 3, waiting: 0, in_repair: 0}
  transitions:
    fail: {from: working, to: waiting, rate: working * pump}
    start: {from: waiting, to: in_repair, inhibit: in_repair, immediate: true}
    finish: {from: in_repair, to: working, rate: 1/pump.mttr}
  up: working >= 2
