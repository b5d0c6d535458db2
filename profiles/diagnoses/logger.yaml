format_version: 1
name: diagnoses/logger
description: When a pattern is the logger's and not the weather's
diagnoses: [../../rules/diagnoses/logger.drl]

parameters:
  # A pattern is the logger's if the weather gives it with less than max_chance, when values vary by this share from row
  # to row.
  logger.max_chance: 1.0e-7
  logger.variability: 0.1
  # W/m2. Finer digits are often those of a mean of whole numbers.
  logger.least_resolution: 1

  # Shortwave from min_watts is frozen after min_minutes, if the sun would have changed it by sun_change resolutions.
  frozen.min_watts: 20
  frozen.min_minutes: 30
  frozen.ghi_sun_change: 8
  frozen.sun_change: 25
  # Or else after rest_minutes, if it is at least rest_resolutions high.
  frozen.ghi_rest_minutes: 80
  frozen.rest_minutes: 180
  frozen.rest_resolutions: 50
  # For ghi abrupt_minutes will do, if the sun's change or the jump to the next value is abrupt_resolutions.
  frozen.abrupt_minutes: 45
  frozen.abrupt_resolutions: 4
  # The weather is frozen after weather_rows and these hours, in a column of the usual resolution or finer.
  frozen.weather_rows: 16
  frozen.radiation_hours: 6
  frozen.temperature_hours: 5
  frozen.thaw_hours: 18
  frozen.humidity_hours: 10
  frozen.wind_hours: 2
  frozen.pressure_hours: 12
  frozen.usual_resolution: 0.1
  frozen.humidity_resolution: 0.3
  # Many loggers keep only three or four digits, and so write whole numbers from here up.
  frozen.whole_numbers_from: 800
  # It may rest within so many degC of zero, from this humidity, and up to this wind speed.
  frozen.thaw_within: 1
  frozen.saturated_from: 88
  frozen.calm_to: 0.6
  # It is also frozen after jump_rows and jump_minutes, if it then jumps by jump_resolutions.
  frozen.jump_rows: 12
  frozen.jump_minutes: 60
  frozen.jump_resolutions: 15

  # A dropout reaches min_toa, and so much more for each minute that the clock is off.
  dropout.min_toa: 60
  dropout.toa_per_minute: 10
  # A dark sky gives darkest_sky of TOA, which a coarse column may still write as zero. A dropout is below
  # max_share_of_toa.
  dropout.darkest_sky: 0.015
  dropout.max_share_of_toa: 0.005
  # It has sudden_from W/m2 on both sides; or it has lasting_minutes, and fills the day or reaches high_toa.
  dropout.sudden_from: 25
  dropout.hourly_sudden_from: 150
  dropout.lasting_minutes: 180
  dropout.high_toa: 600
  # Less than this in all is flagged, and not named.
  dropout.min_minutes: 15

  # The line rises or falls by min_rise W/m2. In resolutions, the values miss it by max_misfit, and a clear sky by
  # min_bend.
  interpolated.min_rise: 2
  interpolated.min_bend: 4.5
  interpolated.diffuse_min_bend: 15
  interpolated.max_misfit: 0.35
  interpolated.short_rows: 9
  interpolated.short_resolution: 0.1
  interpolated.max_clock_error: 10
  # Where they miss it by more than their own digits explain, this share of the misfit is new in each row.
  interpolated.min_roughness: 0.6

  copied_day.min_minutes: 180

  clipping.min_watts: 200
  clipping.min_rows: 10
  clipping.min_sun_change: 0.03
  # A straight line in a tilted sensor alone takes so many minutes, and W/m2.
  interpolated.tilted_min_minutes: 150
  interpolated.tilted_min_rise: 40
