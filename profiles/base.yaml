# What every profile starts from, whether it says so or not.
format_version: 1
name: base
description: The solar constant, the flag schemes, the operator's log and the diagnoses
rules: [../rules/operator-log.drl]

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

parameters:
  # W/m2 at one astronomical unit.
  solar_constant: 1367
