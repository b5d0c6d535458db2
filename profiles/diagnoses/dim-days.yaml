format_version: 1
name: diagnoses/dim-days
description: When a pyranometer that has lost much is named before a month is full
extends: low-sensitivity.yaml
diagnoses: [../../rules/diagnoses/dim-days.drl]

statistics:
  ghi.brightest_of_a_day:
    meaning: a day's brightest hour over a clear sky
    variable: ghi
    step: 1h
    per: day
    take: quantile 1
    min_count: 2
  ghi.day_against_others: {variable: ghi, step: 1h, per: day, take: median, min_count: 2}

parameters:
  # For so many days on end, no hour under a high sun reaches this share of a clear sky. At healthy stations in Brazil,
  # Germany and Japan, the longest such runs were 10 and 4 days.
  low_sensitivity.dim.below: 0.6
  low_sensitivity.dim.min_days: 21
  low_sensitivity.very_dim.below: 0.2
  low_sensitivity.very_dim.min_days: 6
  # This quantile of those days stands for the loss. Of dim days, the median one must have min_median of it.
  low_sensitivity.dim.quantile: 0.8
  low_sensitivity.dim.min_median: 0.85
