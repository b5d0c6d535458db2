format_version: 1
name: diagnoses/hourly-shading
description: When an hour of the day counts as shaded
diagnoses: [../../rules/diagnoses/hourly-shading.drl]

statistics:
  # The bridge carries a shadow to the same season of the next year.
  ghi.brightest_by_hour:
    meaning: a month's sunniest days over a clear sky
    variable: ghi
    step: 1h
    take: quantile 0.95
    by_hour: true
    min_count: 15
    bridge: 366d
  ghi.brightest_of_all_hours: {variable: ghi, step: 1h, take: quantile 0.9, min_count: 100}

parameters:
  # With the sun so many degrees up, an hour is dim below max_share of the brightest hours, if those have min_sunshine.
  shading.hourly.min_elevation: 15
  shading.hourly.max_share: 0.64
  shading.hourly.min_sunshine: 0.5
  # A shadow shows in min_months, and in one of them goes below deepest_share.
  shading.hourly.min_months: 2
  shading.hourly.deepest_share: 0.55
  shading.hourly.degrees_in_an_hour: 10
