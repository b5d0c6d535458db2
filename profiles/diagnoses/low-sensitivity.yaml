format_version: 1
name: diagnoses/low-sensitivity
description: When a pyranometer counts as reading too low
diagnoses: [../../rules/diagnoses/low-sensitivity.drl]

statistics:
  # The bridge carries a spell through a winter.
  ghi.brightest_hours:
    meaning: the brightest hours over a clear sky
    variable: ghi
    step: 1h
    take: quantile 0.97
    min_count: 60
    bridge: 250d
  ghi.brightest_days:
    meaning: the brightest days over a clear sky
    variable: ghi
    step: 1h
    take: quantile 0.97
    window: 61d
    min_count: 40
    bridge: 250d
  ghi.against_others: {variable: ghi, step: 1h, take: median, min_count: 60}
  ghi.ordinary_days: {variable: ghi, step: 1h, take: median, window: 61d, min_count: 40}
  ghi.brightest_of_a_year: {variable: ghi, step: 1h, take: quantile 0.98, window: 365d, min_count: 150}

parameters:
  # Hours count with the sun so many degrees up, and days from this mean TOA in W/m2, unless they are impossibly bright.
  low_sensitivity.min_elevation: 30
  low_sensitivity.daily_min_toa: 240
  low_sensitivity.daily_max_clearness: 1.25
  # Shares of a clear sky.
  low_sensitivity.low_below: 0.87
  low_sensitivity.healthy_from: 0.92
  # With this share of dhi + dni mu, or else of a reference, ghi is not low.
  low_sensitivity.agrees_from: 0.95
  # A spell takes min_months, or of daily data daily_min_months. One will do if it is very low over enough hours.
  low_sensitivity.min_months: 2
  low_sensitivity.daily_min_months: 3
  low_sensitivity.one_month_below: 0.65
  low_sensitivity.one_month_hours: 120
  # The quantiles that stand for a station's better months, and for the better years of one season. If most months are
  # low, the best ones count, less best_excess.
  low_sensitivity.best_excess: 0.05
  low_sensitivity.best_months: 0.95
  low_sensitivity.better_months: 0.75
  low_sensitivity.better_years: 0.9
  # Most days are cloudless if the median one has this share of the brightest.
  low_sensitivity.cloudless: 0.88
  # A slide goes below this share of the better years, and below slide_ends_below of a clear sky, or in a cloudy
  # season below cloudy_below.
  low_sensitivity.cloudy_below: 0.85
  low_sensitivity.slide_below: 0.91
  low_sensitivity.slide_ends_below: 0.97
  # The months' factors of a steady loss lie within this of each other.
  low_sensitivity.steady_within: 0.15
  low_sensitivity.severe.max_factor: 0.7

checks:
  low_sensitivity: &marked
    variables: [ghi]
    severity: suspect
    kind: diagnosis
    spans: true
    meaning: The brightest values of a month come near a clear sky's
    source: solqc's diagnosis of that name
  low_sensitivity.severe:
    <<: *marked
    severity: bad
    meaning: The pyranometer has not lost 30 % or more
    source: solqc's diagnosis low_sensitivity
