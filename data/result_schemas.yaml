# title: JSON Schema of every command's JSON output
# source: relcli's own interface. Later releases may add keys, so no object forbids unknown ones
# status: ours
$schema: https://json-schema.org/draft/2020-12/schema
title: relcli results
description: >-
  The JSON output of any command; $defs has each under its name. Rates are in FIT per operating hour and times in hours.
  A figure that has no finite value is null.
type: object
required: [schema, provenance]
properties:
  schema: {const: 1}
  provenance:
    type: object
    required: [relcli, inputs, tables_sha256]
    properties:
      relcli: {type: string, description: The version that wrote this}
      inputs:
        type: array
        items:
          type: object
          required: [name, sha256]
          properties: {name: &text {type: string}, sha256: &hash {type: string, pattern: "^[0-9a-f]{64}$"}}
      tables_sha256: *hash
  warnings: &texts {type: array, items: *text}
$defs:
  measures:
    type: object
    required: [fit, mtbf_h, availability]
    properties:
      fit: &amount {type: [number, "null"], minimum: 0}
      fpmh: *amount
      mtbf_h: *amount
      mtbf_years: *amount
      mission_time_h: *amount
      reliability: &probability {type: [number, "null"], minimum: 0, maximum: 1}
      failures_per_year: *amount
      annual_failure_rate: *probability
      mttr_h: *amount
      availability: *probability
      unavailability: *probability
      downtime_h_per_year: *amount
      duty_cycle: *probability
      calendar_fit: *amount
      calendar_mtbf_h: *amount
      calendar_mtbf_years: *amount
  part:
    type: object
    required: [row, refs, quantity, category, type, status, fit_each, fit, factors, assumed]
    properties:
      file: *text
      row: &row {type: [integer, "null"], description: "As an editor shows it; null for a row that the profile asks for"}
      refs: *texts
      quantity: {type: number, minimum: 0, description: Fitted parts in one copy of the unit}
      unit: &name {type: [string, "null"]}
      category: *name
      type: *name
      value: *text
      mpn: *text
      manufacturer: *text
      description: *text
      package: *text
      status: {enum: [rated, excluded, not_fitted, unrated]}
      fit_each: *amount
      fit: {<<: *amount, description: fit_each times quantity}
      copies: {type: number, minimum: 1, description: Copies of its unit in the system}
      fit_in_system: {<<: *amount, description: fit times copies}
      share: *amount
      source: {<<: *name, description: Whose rate it is}
      section: *name
      model: *name
      factors: &factors {type: object, additionalProperties: &number {type: [number, "null"]}}
      assumed: {type: object, additionalProperties: {type: [number, string]}}
      notes:
        type: array
        items:
          type: object
          required: [kind, text]
          properties: {kind: *text, text: *text}
      phases:
        type: array
        items:
          type: object
          required: [name, weight, fit_each, factors]
          properties: {name: *text, weight: *probability, fit_each: *amount, factors: *factors}
  predict:
    $ref: "#/$defs/measures"
    required: [schema, method, handbook, complete, lines, sources, sensitivity, units, parts]
    properties:
      method: *text
      handbook: {type: string, description: "The handbook and its edition, with any caveat"}
      complete: &flag {type: boolean}
      early_life_factor: *amount
      fit_ucl: *amount
      updated: {anyOf: [{type: "null"}, {$ref: "#/$defs/measures"}], description: With test and field data}
      conditions:
        type: object
        additionalProperties: {type: object, required: [value, origin]}
      profile: *name
      readings: *texts
      columns: &records {type: array, items: {type: object}}
      lines: {type: object, additionalProperties: &count {type: integer, minimum: 0}}
      sources:
        type: array
        items: {type: object, required: [source, fit, share], properties: {source: *text, fit: *amount, share: *amount}}
      sensitivity:
        type: object
        required: [mtbf_low_h, mtbf_high_h, assumptions]
        properties:
          mtbf_low_h: *amount
          mtbf_high_h: *amount
          not_varied: *texts
          assumptions:
            type: array
            items:
              type: object
              required: [input, scope, lines, assumed, kinder, harsher, mtbf_change_kinder, mtbf_change_harsher]
              properties:
                scope: {enum: [system, category, line]}
                lines: *count
                row: *row
                refs: *texts
                mtbf_change_kinder: *number
                mtbf_change_harsher: *number
      categories: {type: array, items: {type: object, required: [category, parts, fit, share]}}
      units:
        type: array
        items:
          $ref: "#/$defs/measures"
          description: The figures are those of one copy, with its sub-units
          required: [name, quantity]
          properties: {name: *text, quantity: *count, copies: *count, fit_in_system: *amount, complete: *flag}
      parts: &parts {type: array, items: {$ref: "#/$defs/part"}}
  explain:
    required: [method, handbook, parts]
    properties:
      parts: {type: array, items: {$ref: "#/$defs/part", required: [known, derivations]}}
  compare:
    required: [methods, baseline, totals, gaps]
    properties:
      methods: {type: object, additionalProperties: {$ref: "#/$defs/predict"}}
      baseline: *text
      common_lines: *count
      totals: {type: array, items: {type: object, required: [method, fit, mtbf_h, ratio, common_fit]}}
      gaps:
        type: array
        items:
          type: object
          required: [method, gap_fit, base_rate_fit, quality_fit, environment_fit, temperature_fit, stress_fit]
      figures: *records
      units: *records
      categories: *records
      parts: *records
  check:
    required: [passed, complete, checks]
    properties:
      passed: *flag
      complete: *flag
      checks:
        type: array
        items:
          type: object
          required: [unit, target, limit, value, status, margin]
          properties: {limit: *number, value: *number, margin: *number, status: {enum: [met, missed, not_shown]}}
      blame: *records
  diff:
    required: [old, new, fit_change, changes]
    properties:
      old: &revision {type: object, required: [name, method, complete, fit, mtbf_h]}
      new: *revision
      fit_change: {type: number}
      relative_change: *number
      mtbf_change: *number
      changes:
        type: array
        items:
          type: object
          required: [change, unit, refs, old_fit, new_fit, fit_change]
          properties: {change: {enum: [added, removed, changed]}, refs: *texts, fit_change: {type: number}}
  sweep:
    required: [over, points, highest_temperature]
    properties:
      over: {enum: [temperature, stress, environment, quality]}
      highest_temperature: *number
      points: {type: array, items: {$ref: "#/$defs/measures"}}
  diagnostics:
    required: [complete, plain, without, with, markov]
    properties:
      plain: &model {type: object, required: [fit, unavailability], properties: {fit: *amount, unavailability: *amount}}
      without: *model
      with: *model
      markov: *model
      roles: *records
  fmeca:
    required: [complete, counts, matrix, items, modes]
    properties:
      items: {type: array, items: {type: object, required: [unit, item, severity, criticality]}}
      modes: {type: array, items: {type: object, required: [item, mode, ratio, mode_fit, criticality, rpn]}}
  derate:
    required: [complete, rules, passed, failed, not_checked, no_rule, lines, checks]
    properties:
      failed: *count
      lines: &verdicts {type: array, items: {properties: {status: {enum: [passed, failed, not_checked, no_rule]}}}}
      checks: *verdicts
  spares:
    required: [maintainability]
    properties:
      total_spares: *count
      items: {type: array, items: {type: object, required: [item, expected_failures, spares, confidence]}}
  allocate:
    required: [complete, budget_fit, units]
    properties:
      budget_fit: *amount
      units: {type: array, items: {type: object, required: [name, fit, budget_fit, margin, status]}}
  system:
    required: [method, exact, complete, time_h, reliability, mttf_h, availability, reasons, limits]
    properties:
      exact: *flag
      reliability: *probability
      mttf_h: *amount
      availability: *probability
      unavailability: *probability
      failure_frequency_per_h: *amount
      reasons: {type: object, additionalProperties: *text, description: Why a figure is null}
      limits: {type: object, additionalProperties: &bounds {type: array, items: *number, minItems: 2, maxItems: 2}}
      importance: *records
  fta:
    required: [top, probability, method, exact, complete]
    properties: {probability: *probability, complement: *probability, exact: *flag, events: *records}
  life-fit:
    required: [distribution, parameters]
    properties:
      parameters: {type: object, additionalProperties: {type: number}}
      b_lives: *records
      tests: *records
  life-mtbf:
    required: [hours, failures, confidence, mtbf_h, mtbf_lower_h, mtbf_upper_h, mtbf_lower_one_sided_h]
    properties: {failures: *count, mtbf_h: *amount, mtbf_lower_h: *amount, mtbf_upper_h: *amount}
