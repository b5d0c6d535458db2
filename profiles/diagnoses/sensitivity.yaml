format_version: 1
name: diagnoses/sensitivity
description: When an instrument has changed for good
diagnoses: [../../rules/diagnoses/sensitivity.drl]

parameters:
  # Against a reference, a lasting change must be larger by this share of the days' scatter, since two places wander
  # apart.
  calibration_step.wander: 0.18
  drift.wander: 0.5
  soiling.wander: 1
  calibration_step.min_share: 0.03
  calibration_step.min_days: 10
  drift.min_share: 0.04
  drift.min_days: 90
  # The reading sinks by min_loss in min_days to max_days, and regains min_recovery of that.
  soiling.min_loss: 0.035
  soiling.min_days: 6
  soiling.max_days: 200
  soiling.min_recovery: 0.6
  # Within max_days_between of that, a smaller loss is dirt too.
  soiling.min_further_loss: 0.015
  soiling.max_days_between: 20

  # A tilt is min_degrees, so many standard errors, and clock_margin times what the clock explains.
  tilt.min_degrees: 0.5
  tilt.hourly_min_degrees: 1.5
  tilt.min_days: 6
  tilt.certainty: 4
  tilt.clock_margin: 1.3
  tilt.degrees_per_scatter: 20
  # To the north or south it must be this many times as large, since a cosine error looks much like it.
  tilt.north_margin: 3
  # Against a clear sky, a lean from a twin must show half its size, less sky_within degrees. One from a distant
  # reference must show in full there, fit by distant_min_fit, and gain at least min_balance of what it loses.
  tilt.sky_within: 1.5
  tilt.distant_min_fit: 0.7
  tilt.min_balance: 0.5
