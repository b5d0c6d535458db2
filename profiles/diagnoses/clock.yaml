format_version: 1
name: diagnoses/clock
description: When the clock counts as wrong
diagnoses: [../../rules/diagnoses/clock.drl]

parameters:
  # An offset or a jump must be this many standard errors.
  clock.certainty: 4
  # With a clock that is off by so many minutes, values are of no use.
  clock.harmful_minutes: 240
  clock_offset.min_minutes: 7.5
  clock_offset.min_share_of_step: 0.33
  clock_offset.max_minutes: 845
  # Minutes by which a zone may differ from its longitude.
  clock_offset.zone_from_longitude: 210
  # A wrong option explains an offset that it matches within these minutes, plus this share of the step.
  clock_offset.explained_within: 6
  clock_offset.explained_within_step: 0.1
  # A drift makes min_minutes in all, and a slope fits the days better than a jump by max_misfit.
  clock_drift.min_minutes: 20
  clock_drift.min_days: 10
  clock_drift.max_misfit: 0.95
  clock_jump.min_minutes: 25
  clock_jump.daylight_saving_within: 15
