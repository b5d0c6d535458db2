format_version: 1
name: methods/clock
description: How the clock's error is measured

parameters:
  # Daylight runs from 0 at 'dark' W/m2 to 1 at 'daylight' plus so much for each minute of the step.
  method.clock.dark: 3
  method.clock.daylight: 15
  method.clock.daylight_per_minute: 0.5
  # The first row of a dawn holds at most so many W/m2 for each minute of the step. A gap before a brighter one hides it.
  method.clock.dawn_per_minute: 1.5
  # A day counts if day and night each last min_hours, and its daylight is as long as it should be, within this share.
  method.clock.min_hours: 3
  method.clock.length_tolerance: 0.25
  # The record is split where the medians of window_days on either side differ by split_minutes.
  method.clock.window_days: 7
  method.clock.split_minutes: 25
  # Weather moves a day's estimate by at least these minutes, plus so much for each minute of the step.
  method.clock.least_scatter: 4
  method.clock.least_scatter_per_minute: 0.4
  # A day below this ghi / TOA counts as so little of a day.
  method.clock.overcast_clearness: 0.45
  method.clock.overcast_weight: 0.12
  # A day's offset is read from the slope if that makes drift_minutes in all, and drift_certainty standard errors.
  method.clock.drift_minutes: 15
  method.clock.drift_certainty: 14
  # Smaller changes are looked for in the medians of such windows, which wander by these minutes, plus so much for each
  # minute of the step. A cut must leave fewest_weeks, and save price_of_a_cut times the square of the wander.
  method.clock.wander: 1.5
  method.clock.wander_per_minute: 0.05
  method.clock.fewest_weeks: 4
  method.clock.price_of_a_cut: 20
  # So many minutes are the smallest jump.
  method.clock.least_jump: 5
  # The centre of the clearest days, among so many to either side, must jump as far, within this share.
  method.clock.clearest_share: 0.3
  method.clock.witness_days: 70
  method.clock.witnesses_within: 0.5
  # From so many minutes of error, statistics place the sun at the true time.
  method.clock.correct_from: 12
