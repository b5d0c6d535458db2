# What every profile starts from, whether it says so or not.
format_version: 1
name: base
description: The solar constant, the flag schemes, the operator's log and the diagnoses
extends:
  # The diagnoses, with the limits that an operator may want to change.
  - diagnoses/general.yaml
  - diagnoses/clock.yaml
  - diagnoses/columns.yaml
  - diagnoses/sensors.yaml
  - diagnoses/logger.yaml
  - diagnoses/sky.yaml
  - diagnoses/domes.yaml
  - diagnoses/sensitivity.yaml
  - diagnoses/corrections.yaml
  - diagnoses/status.yaml
  # The inner numbers of methods. Java reads those that start with 'method.', to gather what rules then judge.
  - methods/days.yaml
  - methods/clock.yaml
  - methods/logger.yaml
  - methods/shadow.yaml
  - methods/agreement.yaml
  - methods/instruments.yaml
  - methods/fill.yaml
  - retired.yaml
rules: [../rules/operator-log.drl, ../rules/operator-doubt.drl]
clear_sky: [../rules/clear-sky.drl]
fill: [../rules/fill.drl]

flags: words
schemes:
  words: [../rules/flags/blame.drl, ../rules/flags/words.drl]
  bsrn: [../rules/flags/blame.drl, ../rules/flags/bsrn.drl]
  wrdc: [../rules/flags/blame.drl, ../rules/flags/wrdc.drl]

checks:
  operator_log:
    variables: []
    severity: bad
    kind: log
    meaning: The row lies in no period that the station file lists as bad
    source: The station's operator
  operator_doubt:
    variables: []
    severity: suspect
    kind: log
    meaning: The row lies in no period that the station file lists as suspect
    source: The station's operator

parameters:
  # W/m2 at one astronomical unit.
  solar_constant: 1367

  # The share of an interval that a reference must have values for, to give a mean over it.
  method.reference.min_coverage: 0.9

  # --clean says so if blanking moves a daytime mean by more than this share.
  method.clean.max_shift: 0.01
