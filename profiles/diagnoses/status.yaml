format_version: 1
name: diagnoses/status
description: What counts as an incident, and what shows that it has ended
diagnoses: [../../rules/diagnoses/status.drl]

parameters:
  # A silence takes so many hours, and so many times the usual time between values. Where nights are blank, the sun
  # must have been up for sunlit_hours of it.
  status.silent.hours: 24
  status.silent.steps: 3
  status.silent.sunlit_hours: 5
  # Values that fail a check of the severity bad count from so many hours.
  status.bad.min_hours: 12
  # A night offset counts from so many W/m2 beyond the usual ones.
  status.offset.beyond_usual: 5
  # A lasting disagreement counts from this harm, which is half of its size.
  status.disagreement.min_harm: 0.02
  # Dew, frost and night offsets count from so many days.
  status.min_days: 5
  # A drifting clock counts once it is off by this share of the step.
  status.clock.min_share_of_step: 0.4
  # A healthy sensor may differ from a reference by this share.
  status.step.reference_bias: 0.055

  # To close, a stopped sensor must move for so many hours, a dead one give values for dead_hours, and any other fault
  # stay away for usual_days. Those that are judged by the month, or come with the weather, take slow_days or dew_days.
  status.end.moving_hours: 6
  status.end.dead_hours: 20
  status.end.usual_days: 4
  status.end.slow_days: 90
  status.end.dew_days: 14
  # A fault that has come back so often must stay away for returning_days.
  status.end.returns: 2
  status.end.returning_days: 30
  # Light, a beam and sunshine are these shares of a clear sky's, with the sun's TOA from min_toa W/m2.
  status.end.min_toa: 60
  status.end.light_share: 0.08
  status.end.light_hours: 3
  status.end.beam_share: 0.3
  status.end.beam_hours: 2
  status.end.sunny_share: 0.75
  status.end.sunny_hours: 25
  # A low pyranometer is mended when a tenth of its last bright_hours under a high sun reach bright_share of a clear sky.
  status.end.high_toa: 680
  status.end.daily_high_toa: 240
  status.end.bright_hours: 100
  status.end.daily_bright_days: 30
  status.end.bright_share: 0.92
  # A shadow has gone after so many sunny hours within its width, or so many degrees, of its place.
  status.end.shadow_hours: 6
  status.end.shadow_degrees: 8
  # A ratio, an offset or a clock must come so far back, in the median of level_days.
  status.end.recovery: 0.6
  status.end.level_days: 7

  # Showings that are so close are one incident, unless the first has been told as closed.
  method.status.same_within_days: 14
  # One that follows a like one within so many days counts as its return.
  method.status.return_within_days: 60
  # If a fault that comes and goes stays for so many days on end, and so many times as long as it has before, that is
  # an incident of its own.
  method.status.own_after_days: 5
  method.status.own_times_longest: 2
  # A fault that is first found when it has ended is told if it ended at most so many days before the last run.
  method.status.news_days: 7

  # In the grid, a day is suspect or bad from min_minutes of such values, or with a diagnosis of min_harm. It has gaps
  # if a variable covers less than min_coverage of its daylight. Night is when TOA is below night_toa W/m2.
  method.overview.min_minutes: 60
  method.overview.min_harm: 0.02
  method.overview.min_coverage: 0.75
  method.overview.night_toa: 50

  # Live rows that may settle are diagnosed every so many hours, on their last days, and wait for wait_hours.
  # With no wait, diagnoses do not mark them.
  method.live.every_hours: 5
  method.live.wait_hours: 0
  method.live.days: 7
