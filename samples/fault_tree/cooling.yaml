# A made-up cooling loop that shows each kind of event. Its rates are for illustration only.
name: Loss of cooling
mission_time: 8760
events:
  logic: {bom: controller.csv, unit: logic, mttr: 8, description: Controller logic fails}
  supply: {bom: controller.csv, unit: supply, mttr: 8, description: Controller supply fails}
  relay_a: {bom: controller.csv, designators: [K1], mttr: 8, description: Relay A fails}
  relay_b: {bom: controller.csv, designators: [K2], proof_test: 730, description: Relay B fails unseen}
  pump_a: {fpmh: 30, mttr: 72, description: Duty pump stops}
  pump_b: {probability: 0.003, description: Standby pump does not start}
  sensor_1: &sensor {fit: 800, proof_test: 4380, description: Flow sensor sticks}
  sensor_2: *sensor
  sensor_3: *sensor
  seal: {weibull: {shape: 2.5, scale: 200000}, description: Shaft seal wears out}
  leak_unseen: {probability: 0.05, description: Nobody sees the leak}
house_events:
  b_in_service: {state: true, description: Train B is in service}
gates:
  no_cooling:
    description: No flow to the heat exchanger
    or: [both_trains, no_control, drained]
  both_trains: {and: [train_a, train_b], description: Both trains fail}
  train_a: {or: [pump_a, relay_a]}
  train_b: {or: [pump_b, relay_b, {not: b_in_service}]}
  no_control: {or: [logic, supply, sensors], description: Control fails}
  sensors:
    description: Two of three sensors stick
    at_least: {need: 2, of: [sensor_1, sensor_2, sensor_3]}
  drained:
    description: The loop drains
    inhibit: {input: seal, condition: leak_unseen}
