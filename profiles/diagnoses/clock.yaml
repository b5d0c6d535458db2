format_version: 1
name: diagnoses/clock
description: When the clock counts as wrong
diagnoses: [../../rules/diagnoses/clock.drl]

parameters:
  # An offset or a jump must be this many standard errors.
  clock.certainty: 4
  # With a clock that is off by so many minutes, values are of no use.
  clock.harmful_minutes: 240
  # From this step and these days, the centre of clear days must bear out witnessed_share of an error that is not beyond
  # any shadow's, in minutes. Where the centre is further off, shadow_share of the difference is taken for a shadow's.
  clock.witness_from_step: 30
  clock.witness_days: 30
  clock.witnessed_share: 0.6
  clock.beyond_any_shadow: 45
  clock.shadow_share: 0.5
  # An offset is at least min_minutes, and this share of the step; after lasting_days, lasting_minutes will do for that.
  clock_offset.min_minutes: 7.5
  clock_offset.min_share_of_step: 0.33
  clock_offset.lasting_days: 60
  clock_offset.lasting_minutes: 13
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
