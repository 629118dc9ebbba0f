# A digital output module with fault detection: the four states of table 5 of the CNU report (2004).
# A detected failure is repaired in 8 h. With the detector down, one waits 360 h on average for the test, then 8 h.
name: Output module with fault detection
blocks:
  module: {fpmh: 2.650952, mttr: 8}
  detector: {fpmh: 0.990954, mttr: 368}
markov:
  initial: sound
  up: [sound, blind]
  down: [detected, hidden]
  transitions:
    - [sound, detected, module]
    - [sound, blind, detector]
    - [detected, sound, 1/module.mttr]
    - [detected, hidden, detector]
    - [blind, sound, 1/detector.mttr]
    - [blind, hidden, module]
    - [hidden, sound, 1/detector.mttr]
