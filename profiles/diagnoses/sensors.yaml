format_version: 1
name: diagnoses/sensors
description: When an instrument counts as failed
diagnoses: [../../rules/diagnoses/sensors.drl]

parameters:
  # W/m2. Offsets from usual_from to usual_to are those of a healthy thermopile.
  night_offset.usual_from: -10
  night_offset.usual_to: 3
  # An unusual offset's harm is its share of this mean daylight.
  night_offset.daylight: 300
  night_offset.present_above: 1.5
  night_offset.absent_below: 0.5
  night_offset.min_offset: 2
  night_offset.min_offset_of_one_night: 5

  tracker_off.diagnosis.min_minutes: 120

  dead_sensor.min_minutes: 720
  dead_sensor.shortwave_range: 8
  dead_sensor.beam_range: 0.1
  dead_sensor.night_share: 0.2
  dead_sensor.toa_swing: 1.3
  dead_sensor.never_dark: 100
  dead_sensor.beyond_any_sun: 2000
  # While other channels write nonsense, one that reads so many W/m2 at night is spoilt too.
  dead_sensor.bright_night: 20
  # A fog has this humidity, at most this range in K and this share of TOA, and lifts within fog_days.
  dead_sensor.fog_humidity: 93
  dead_sensor.fog_temperature_range: 7
  dead_sensor.fog_clearness: 0.5
  dead_sensor.fog_days: 21
  dead_sensor.longwave_from: 40
  dead_sensor.longwave_to: 700

  # ghi / Sum is off by whole_day over a day, or by low_sun beyond low_sun_zenith; within absent_share of those, it is
  # not.
  closure_bias.whole_day: 0.04
  closure_bias.low_sun: 0.07
  closure_bias.low_sun_zenith: 70
  closure_bias.absent_share: 0.5
  closure_bias.zenith_difference: 0.04
  closure_bias.min_days: 5
  closure_bias.min_dhi: 8
  closure_bias.ratio_from: 0.5
  closure_bias.ratio_to: 2
  closure_bias.max_clock_error: 7.5
  # The bias under overcast, over that of all days, points to dni below beam_below and to dhi above diffuse_above.
  closure_bias.beam_below: 0.5
  closure_bias.diffuse_above: 1.5
