format_version: 1
name: endorse
description: ENDORSE's ranges, steps, flat lines and comparisons for radiation and weather, from minutes to months
extends: base.yaml
rules: [../rules/endorse.drl, ../rules/endorse-coarse.drl]

parameters:
  # Radiation in W/m2, hourly and finer:
  #   at least min_toa TOA + min while the sun is up, and night_min (-.inf is no floor) while it is down;
  #   at most factor I0 mu^exponent + offset, and never above max_i0 I0.
  # Daily and monthly: from daily_min_toa TOA to max_i0 I0, or to daily_max_toa TOA.
  ghi.extrema.min_toa: 0.03
  ghi.extrema.min: 0
  ghi.extrema.night_min: -.inf
  ghi.extrema.factor: 1.5
  ghi.extrema.exponent: 1.2
  ghi.extrema.offset: 100
  ghi.extrema.max_i0: 1.2
  ghi.extrema.daily_min_toa: 0.03

  ghi.rare.min_toa: 0.03
  ghi.rare.min: 0
  ghi.rare.night_min: -.inf
  ghi.rare.factor: 1.2
  ghi.rare.exponent: 1.2
  ghi.rare.offset: 50
  ghi.rare.daily_min_toa: 0.03
  ghi.rare.daily_max_toa: 1

  ghi.step.max: 1000

  # A healthy pyrheliometer reads -1 under cloud and fails these floors; min: -4 and -2 are BSRN's.
  dni.extrema.min_toa: 0
  dni.extrema.min: 0
  dni.extrema.night_min: -.inf
  dni.extrema.max_i0: 1
  dni.extrema.daily_min_toa: 0

  dni.rare.min_toa: 0
  dni.rare.min: 0
  dni.rare.night_min: -.inf
  dni.rare.factor: 0.95
  dni.rare.exponent: 0.2
  dni.rare.offset: 10

  dhi.extrema.min_toa: 0.03
  dhi.extrema.min: 0
  dhi.extrema.night_min: -.inf
  dhi.extrema.factor: 0.95
  dhi.extrema.exponent: 1.2
  dhi.extrema.offset: 50
  dhi.extrema.max_i0: 0.8
  dhi.extrema.daily_min_toa: 0.03

  dhi.rare.min_toa: 0.03
  dhi.rare.min: 0
  dhi.rare.night_min: -.inf
  dhi.rare.factor: 0.75
  dhi.rare.exponent: 1.2
  dhi.rare.offset: 30

  # degC
  temp_air.extrema.min: -90
  temp_air.extrema.max: 60
  temp_air.rare.min: -80
  temp_air.rare.max: 50
  temp_air.step.max: 3
  temp_air.step.hourly_max: 8
  temp_air.flat.min_range: 0.1

  # %
  relative_humidity.extrema.min: 0
  relative_humidity.extrema.max: 100
  relative_humidity.step.max: 10
  relative_humidity.step.hourly_max: 30
  relative_humidity.flat.min_range: 0.1

  # m/s
  wind_speed.extrema.min: 0
  wind_speed.extrema.max: 150
  wind_speed.rare.min: 0
  wind_speed.rare.max: 80
  wind_speed.step.max: 20
  wind_speed.step.hourly_max: 15
  wind_speed.flat.min_range: 0.5
  wind_speed.flat.calm_below: 0.5

  # The share of its window that must have values for a flat line to be tested.
  flat.min_coverage: 0.8
  # ENDORSE's windows are for minutes. A few longer means are often alike, so above this step the window is half a day.
  flat.max_step_minutes: 5

  # Where Sum = dhi + dni mu is above sum_above, ghi / Sum is within the tolerance of 1.
  closure.sum_above: 50
  closure.zenith_below: 93
  closure.tolerance: 0.08
  closure.low_sun_zenith: 75
  closure.low_sun_tolerance: 0.15
  closure.hourly_ghi_above: 20
  closure.hourly_tolerance: 0.15

  # Where ghi is above ghi_above, dhi / ghi is at most max.
  diffuse_ratio.ghi_above: 50
  diffuse_ratio.zenith_below: 93
  diffuse_ratio.max: 1.05
  diffuse_ratio.low_sun_zenith: 75
  diffuse_ratio.low_sun_max: 1.1
  diffuse_ratio.hourly_ghi_above: 20
  diffuse_ratio.hourly_max: 1.1
  diffuse_ratio.daily_max: 1.1

history:
  temp_air.recent: {variable: temp_air, window: 60min}
  relative_humidity.recent: {variable: relative_humidity, window: 120min}
  wind_speed.recent: {variable: wind_speed, window: 60min}
  temp_air.half_day: {variable: temp_air, window: 12h}
  relative_humidity.half_day: {variable: relative_humidity, window: 12h}
  wind_speed.half_day: {variable: wind_speed, window: 12h}

checks:
  ghi.extrema:
    variables: [ghi]
    severity: bad
    meaning: Global is physically possible
    source: ENDORSE project, table B-6
  ghi.rare:
    variables: [ghi]
    severity: suspect
    meaning: Global is not rare
    source: ENDORSE project, table B-6
  ghi.step:
    variables: [ghi]
    severity: suspect
    kind: step
    meaning: Global does not jump
    source: ENDORSE project, table B-6
  dni.extrema:
    variables: [dni]
    severity: bad
    meaning: Direct normal is physically possible
    source: ENDORSE project, table B-6
  dni.rare:
    variables: [dni]
    severity: suspect
    meaning: Direct normal is not rare
    source: ENDORSE project, table B-6
  dhi.extrema:
    variables: [dhi]
    severity: bad
    meaning: Diffuse is physically possible
    source: ENDORSE project, table B-6
  dhi.rare:
    variables: [dhi]
    severity: suspect
    meaning: Diffuse is not rare
    source: ENDORSE project, table B-6
  temp_air.extrema:
    variables: [temp_air]
    severity: bad
    meaning: Air temperature is physically possible
    source: ENDORSE project, table B-6
  temp_air.rare:
    variables: [temp_air]
    severity: suspect
    meaning: Air temperature is not rare
    source: ENDORSE project, table B-6
  temp_air.step:
    variables: [temp_air]
    severity: suspect
    kind: step
    meaning: Air temperature does not jump
    source: ENDORSE project, table B-6
  temp_air.flat:
    variables: [temp_air]
    severity: suspect
    kind: flat
    meaning: Air temperature is not stuck at one value
    source: ENDORSE project, table B-6
  relative_humidity.extrema:
    variables: [relative_humidity]
    severity: bad
    meaning: Humidity is physically possible
    source: ENDORSE project, table B-6
  relative_humidity.step:
    variables: [relative_humidity]
    severity: suspect
    kind: step
    meaning: Humidity does not jump
    source: ENDORSE project, table B-6
  relative_humidity.flat:
    variables: [relative_humidity]
    severity: suspect
    kind: flat
    meaning: Humidity is not stuck at one value
    source: ENDORSE project, table B-6
  wind_speed.extrema:
    variables: [wind_speed]
    severity: bad
    meaning: Wind speed is physically possible
    source: ENDORSE project, table B-6
  wind_speed.rare:
    variables: [wind_speed]
    severity: suspect
    meaning: Wind speed is not rare
    source: ENDORSE project, table B-6
  wind_speed.step:
    variables: [wind_speed]
    severity: suspect
    kind: step
    meaning: Wind speed does not jump
    source: ENDORSE project, table B-6
  wind_speed.flat:
    variables: [wind_speed]
    severity: suspect
    kind: flat
    meaning: Wind speed is not stuck at one value
    source: ENDORSE project, table B-6
  closure:
    variables: [ghi, dni, dhi]
    severity: suspect
    meaning: Global agrees with diffuse plus direct
    source: ENDORSE project, table B-6
  diffuse_ratio:
    variables: [dhi, ghi]
    severity: suspect
    meaning: Diffuse is not well above global
    source: ENDORSE project, table B-6
