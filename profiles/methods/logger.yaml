format_version: 1
name: methods/logger
description: How the logger's patterns are looked for

parameters:
  # Runs of equal values are looked at from min_minutes, and those of shortwave above so many W/m2 sooner.
  method.repeat.min_minutes: 45
  method.repeat.min_shortwave_minutes: 20
  method.repeat.shortwave_above: 5

  # Shortwave is dark below so many W/m2, and that is looked at from this TOA.
  method.dark.below: 1
  method.dark.min_toa: 40

  # Lines are looked at from min_minutes, with values that are off by this many W/m2 of rounding.
  method.line.min_minutes: 60
  method.line.rounding: 0.5

  # From day to day, values vary by clear_variability within clear_within of a clear sky, and else by
  # cloudy_variability.
  method.copy.clear_within: 0.2
  method.copy.clear_variability: 0.01
  method.copy.cloudy_variability: 0.2
  method.copy.least_resolution: 0.1

  # Values within this share of a ceiling are on it.
  method.ceiling.tolerance: 0.0005
  # A ceiling must be reached on so many days.
  method.ceiling.min_days: 3
