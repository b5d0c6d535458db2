format_version: 1
name: diagnoses/hourly-tilt
description: When ghi alone shows that its pyranometer leans
diagnoses: [../../rules/diagnoses/hourly-tilt.drl]

statistics:
  ghi.brightest_mornings: &sunniest
    meaning: the brightest mornings over a clear sky
    variable: ghi
    step: 1h
    take: quantile 0.9
    min_count: 30
  ghi.brightest_evenings: {<<: *sunniest, meaning: the brightest evening hours over a clear sky}
  ghi.brightest_noons: {<<: *sunniest, meaning: the brightest hours of noon over a clear sky}
  ghi.gain_by_lean: {<<: *sunniest, take: mean, meaning: what a lean of one radian adds to a morning hour}

parameters:
  # Mornings and evenings have the sun from min_elevation to max_elevation degrees up, and from_noon hours or more from
  # noon. Noon is within noon_hours of it.
  tilt.alone.min_elevation: 15
  tilt.alone.max_elevation: 40
  tilt.alone.from_noon: 2.5
  tilt.alone.noon_hours: 1.5
  # The brightest noons must be within this share of a clear sky.
  tilt.alone.noon_within: 0.1
  # Both sides of noon must show min_degrees, for min_months. A month is level below absent_share of that.
  tilt.alone.min_degrees: 8
  tilt.alone.min_months: 2
  tilt.alone.absent_share: 0.6
