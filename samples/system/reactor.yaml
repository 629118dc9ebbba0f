# Spurious trip of a 2-out-of-4 reactor protection system. Two failed channels trip the reactor, so three must work.
# Each channel is here one digital output module: table 8 of the CNU report (2004) on fault detection in safety PLCs.
# Its equation 2.1 gives the trip frequency to first order, as 12·λ²·MTTR.
name: Reactor protection, spurious trip
mission_time: 1 year
blocks:
  channel: {bom: ../do_module/do_module.csv, mttr: 8}
system:
  vote: {need: 3, of: [channel*4]}
