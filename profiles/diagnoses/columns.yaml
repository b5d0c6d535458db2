format_version: 1
name: diagnoses/columns
description: When a column holds something else than it was taken for
diagnoses: [../../rules/diagnoses/columns.drl]

parameters:
  # A day's peak is its highest value over its highest TOA. It is too small if it stays below tiny_peak, below dark_peak
  # for dark_days, or for hourly and finer ghi below dim_peak for dim_days. Air alone gives dhi its least_diffuse_peak.
  wrong_unit.tiny_peak: 0.01
  wrong_unit.dark_peak: 0.09
  wrong_unit.dark_days: 7
  wrong_unit.dim_peak: 0.38
  wrong_unit.dim_days: 25
  wrong_unit.least_diffuse_peak: 0.035
  wrong_unit.usual_ghi_peak: 0.9
  wrong_unit.usual_dhi_peak: 0.45
  # It is too large if the day's mean is this many times that of TOA.
  wrong_unit.high_clearness: 1.3
  wrong_unit.whole_day_minutes: 1200
  wrong_unit.beams_agree: 0.95
  wrong_unit.beam_factor: 2.5
  # A unit is off by min_factor or more, and its factor matches within so many times. No failing sensor is steadily off
  # by gross_factor.
  wrong_unit.min_factor: 2.5
  method.unit.factor_within: 1.7
  wrong_unit.gross_factor: 8
  # Below this share of the record, the factor must match more closely, and the median peak be steady_share of the highest.
  wrong_unit.whole_record: 0.9
  wrong_unit.part_factor_within: 1.25
  wrong_unit.steady_share: 0.5
  # Daily means.
  wrong_unit.kelvin_from: 180
  wrong_unit.kelvin_to: 335
  wrong_unit.fahrenheit_from: 48
  wrong_unit.fahrenheit_to: 120
  wrong_unit.pressure_from: 450
  wrong_unit.pressure_to: 1100
  wrong_unit.fraction_to: 1.05
  # A direction in radians turns by so much in a day, and stays below a full circle.
  wrong_unit.radians_turned: 1
  wrong_unit.radians_to: 6.3

  swapped_columns.misfit_above: 0.15
  swapped_columns.misfit_below: 0.05
  # W/m2 in the daily mean.
  swapped_columns.excess: 25
  swapped_columns.min_days: 3

  # ghi = dni + dhi holds within misfit_below, where ghi = dni mu + dhi is off by misfit_above, and dhi is min_diffuse
  # of TOA.
  direct_horizontal.min_diffuse: 0.035
  direct_horizontal.misfit_below: 0.04
  direct_horizontal.misfit_above: 0.1
