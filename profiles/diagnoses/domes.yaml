format_version: 1
name: diagnoses/domes
description: When one sensor departs from the others, and why
diagnoses: [../../rules/diagnoses/domes.drl]

parameters:
  # As shares of a clear sky's: no sky gives less dhi or more dni, and a cloudless one gives about these.
  departure.least_diffuse: 0.4
  departure.most_beam: 1.22
  departure.cloudless_beam: 0.8
  departure.cloudless_diffuse: 1.3
  # A pyranometer with less than this share of the other has lost light, since none gains so much.
  departure.gross_loss: 0.55
  # A departure with this share of its day's light lasts all day.
  departure.all_day_share: 0.7
  # With less dhi than this, no other sensor is blamed alone.
  departure.low_diffuse: 0.75
  # Haze seldom leaves less dni under a cloudless sky, or gives more dhi beside a cloudless beam.
  departure.hazy_beam: 0.6
  departure.hazy_diffuse: 1.7
  # With so many minutes of departure the other way, and this share of its own, a day's columns may be out of step.
  departure.opposite_minutes: 60
  departure.opposite_part: 0.33
  # dhi cannot hold more than this share of the beam.
  departure.most_leak: 1.15
  # Beside a lasting fault, only a gross departure is laid at one sensor.
  odd_one_out.min_share: 0.15
  odd_one_out.gross_share: 0.3
  reference.min_departure: 0.08
  # Showers explain a departure of some hours, if this share of the record departs as far the other way.
  reference.max_opposite_share: 0.0005
  # ghi has dropped out below faint_share of dhi + dni mu. Its rows up to faint_watts W/m2 are marked.
  dropout.faint_share: 0.1
  dropout.faint_watts: 120

  snow.max_share: 0.55
  snow.max_temperature: 4
  snow.max_scatter: 0.12

  # Dew starts and ends within so many minutes of sunrise, after at most sun_before minutes of agreement, and before
  # dry_minutes of it. Only a reference with less than max_scatter can show it.
  dew_or_frost.min_share: 0.07
  dew_or_frost.min_minutes: 40
  dew_or_frost.min_rows: 3
  dew_or_frost.latest_start: 180
  dew_or_frost.latest_end: 400
  dew_or_frost.sun_before: 30
  dew_or_frost.dry_minutes: 30
  dew_or_frost.frost_below: 1
  dew_or_frost.min_humidity: 80
  dew_or_frost.max_scatter: 0.04

  # Shares of the beam that dhi holds. A small leak needs min_beam W/m2, and must start so many minutes after sunrise.
  shade_ball_off.sure_leak: 0.5
  shade_ball_off.min_leak: 0.1
  shade_ball_off.whole_within: 0.08
  shade_ball_off.min_beam: 150
  shade_ball_off.since_sunrise: 90
  # It is named after min_minutes in all, in some of which dni has this share of a clear sky's.
  shade_ball_off.min_minutes: 150
  shade_ball_off.sunny_beam: 0.55
  # A shadow is the cause instead, if it lasts for this share of the time.
  shade_ball_off.shaded_share: 0.25
