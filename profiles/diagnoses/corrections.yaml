format_version: 1
name: diagnoses/corrections
description: When a diagnosis gets a correction
diagnoses: [../../rules/diagnoses/corrections.drl]

parameters:
  # A correction must leave at most this share of the disagreement.
  correction.max_left: 0.7
  # No factor is proposed within so many days of a time in which the sensor is erratic.
  correction.erratic_within_days: 0
  # An offset within so many minutes, or two standard errors, of whole hours is a wrong zone.
  correction.clock.whole_hours_within: 3
  # The side of a step that is right must agree better by this much.
  correction.step.margin: 0.01
  # A healthy sensor may differ from a reference by this share.
  correction.step.reference_bias: 0.055
  # Against a reference, the station's own brightest hours must make this share of the step too.
  correction.step.own_share: 0.3
  # dni or dhi is not corrected if ghi changed the other way: by min_share of the fault, and by at least so much against
  # a reference, or else against a clear sky.
  correction.others.min_share: 0.6
  correction.others.by_reference: 0.035
  correction.others.by_clear_sky: 0.07
  # Where dirt has gathered, a reading that is this share below a clean one is still dirty.
  correction.soiling.min_loss: 0.015
  # The cleanings within so many days tell what a clean sensor reads.
  correction.soiling.days_around: 45
  # Smoke can dim the sun to this share of a clear sky, for so many months.
  correction.low.smoke_factor: 0.78
  correction.low.smoke_months: 3
  # With so many healthy days, a station's own brightest values count as much as a clear sky's for what is right.
  correction.low.own_days: 180
  # Months whose losses are within this of each other get one factor. None is proposed for less than min_factor of the
  # light, or less than one_month_min_factor in a month that is unlike those beside it.
  correction.low.steady_within: 0.04
  correction.low.min_factor: 0.3
  correction.low.one_month_min_factor: 0.7
  # Nights within so many W/m2 get one offset, if there are min_nights of them.
  correction.night.steady_within: 4
  correction.night.min_nights: 5

  # A correction goes on through days that cannot be judged: for max_reach_days, across gaps of max_gap_days, and
  # until it would make a day's ghi more than max_clearness of what reaches the top of the atmosphere.
  method.correction.max_reach_days: 200
  method.correction.max_gap_days: 15
  method.correction.max_clearness: 0.9
