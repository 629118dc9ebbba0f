<?xml version="1.0" encoding="UTF-8"?>
<!-- A made-up pair of trains on one power supply. Its rates are for illustration only. -->
<opsa-mef>
  <define-fault-tree name="two_trains">
    <define-gate name="no_injection">
      <label>Neither train injects</label>
      <and><gate name="train_a"/><gate name="train_b"/></and>
    </define-gate>
    <define-gate name="train_a">
      <or><basic-event name="pump_a"/><basic-event name="valve_a"/><basic-event name="power"/></or>
    </define-gate>
    <define-gate name="train_b">
      <or><basic-event name="pump_b"/><basic-event name="valve_b"/><basic-event name="power"/></or>
    </define-gate>
  </define-fault-tree>
  <model-data>
    <define-parameter name="pump_rate" unit="hours-1"><float value="3e-5"/></define-parameter>
    <define-basic-event name="pump_a">
      <exponential><parameter name="pump_rate"/><system-mission-time/></exponential>
    </define-basic-event>
    <define-basic-event name="pump_b">
      <exponential><parameter name="pump_rate"/><system-mission-time/></exponential>
    </define-basic-event>
    <define-basic-event name="valve_a"><float value="0.001"/></define-basic-event>
    <define-basic-event name="valve_b"><float value="0.001"/></define-basic-event>
    <define-basic-event name="power"><float value="1e-5"/></define-basic-event>
  </model-data>
</opsa-mef>
