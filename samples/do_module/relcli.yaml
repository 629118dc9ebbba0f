# A 32-channel digital output module: Chungnam National University, Dependability Analysis of Fault Detection Function
# and Reliability for Control Module of Reactor Protection System, final report, 2004, table 8.
#
#   relcli diagnostics samples/do_module/do_module.csv
#
# The report prints an unavailability of 3.358e-3 without fault detection, and 1.34e-4 with it.
bom: do_module.csv
mttr: 8
diagnostics: {test_interval: 720, auto_test_interval: 8}
