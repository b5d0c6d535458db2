format_version: 1
name: diagnoses/unexplained
description: When a disagreement without a known cause is worth a word
diagnoses: [../../rules/diagnoses/unexplained.drl]

parameters:
  # The sensors differ by min_share, over min_day_share of a day's light, on min_days and for min_minutes in all.
  unexplained.min_share: 0.08
  unexplained.min_day_share: 0.1
  unexplained.min_days: 4
  unexplained.min_minutes: 600
