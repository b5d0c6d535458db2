format_version: 1
name: methods/clock
description: How the clock's error is measured

parameters:
  # Daylight runs from 0 at 'dark' W/m2 to 1 at 'daylight' plus so much for each minute of the step.
  method.clock.dark: 3
  method.clock.daylight: 15
  method.clock.daylight_per_minute: 0.5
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
