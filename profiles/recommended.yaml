format_version: 1
name: recommended
description: Flags what is wrong and leaves alone what is healthy, at any step; diagnosed faults mark their rows
extends:
  - pvps.yaml
  - net-radiation.yaml
  - tilted-plane.yaml
  - diagnoses/low-sensitivity.yaml
  - diagnoses/dim-days.yaml
  - diagnoses/erratic.yaml
  - diagnoses/sticking.yaml
  - diagnoses/hourly-shading.yaml
  - diagnoses/hourly-tilt.yaml
  - diagnoses/unexplained.yaml
  - diagnoses/weather.yaml
  - diagnoses/live.yaml
rules:
  - ../rules/recommended/radiation.drl
  - ../rules/recommended/comparisons.drl
  - ../rules/recommended/weather.drl

variables:
  ghi2: {like: ghi, optional: true}
  dni2: {like: dni, optional: true}
  dhi2: {like: dhi, optional: true}
  poa_global: {unit: W/m2, optional: true, headers: [poa, gti, poa_irradiance, plane_of_array, global_tilted, g_poa]}
  wind_direction: {unit: deg, optional: true, headers: [wind_dir, winddir, wd, wdir, wind_from_direction]}
  precipitation: {unit: mm, optional: true, headers: [precip, prcp, rain, rainfall, rain_mm, rain_mm_tot, rain_tot]}
  temp_dew: {unit: degC, optional: true, headers: [dew_point, dewpoint_temperature, dew_point_temp, tdew, td, d2m]}
  temp_module: {unit: degC, optional: true, headers: [module_temp, module_temperature, tmod, t_module, back_of_module_temp]}

history:
  ghi.around: {variable: ghi, window: 25min, centred: true}
  ghi.minute: {variable: ghi, step: 1min}
  dni.minute: {variable: dni, step: 1min}

parameters:
  # A thermopile cools to the sky and reads below zero. ISO 9060 allows its lowest class 30 W/m2.
  ghi.possible.min: -30
  ghi.rare.min: -15
  dni.possible.min: -30
  dni.rare.min: -10
  dhi.possible.min: -30
  dhi.rare.min: -15
  gri.possible.min: -30
  gri.rare.min: -15

  # A day's or a month's mean is at most daily_max_toa TOA + daily_offset; for dni, TOA is that facing the sun.
  ghi.possible.daily_max_toa: 1
  dni.possible.daily_max_toa: 0.9
  dhi.possible.daily_max_toa: 0.75
  gri.possible.daily_max_toa: 0.9
  possible.daily_offset: 10

  # ghi is at most factor times a clear sky's, plus offset W/m2. The edges of clouds add much to a minute, and little to a day.
  ghi.clear_sky.factor: 1.5
  ghi.clear_sky.offset: 70
  ghi.clear_sky.hourly_factor: 1.35
  ghi.clear_sky.hourly_offset: 60
  ghi.clear_sky.daily_factor: 1.25
  ghi.clear_sky.daily_offset: 15
  # Below this share of TOA, ghi passes without a look at the model.
  ghi.clear_sky.min_toa: 0.7

  # With the sun further down than this, shortwave is at most max W/m2.
  night.zenith_above: 100
  night.max: 15

  # A spike stands min_watts above the values around it, and so many times their own range.
  ghi.spike.min_watts: 250
  ghi.spike.ranges: 10
  ghi.spike.min_rows: 5

  # Where ghi is at least bright TOA, dhi is at least min times a clear sky's, which is never above most_clear_diffuse.
  dhi.floor.bright: 0.3
  dhi.floor.ghi_above: 100
  dhi.floor.min: 0.25
  dhi.floor.most_clear_diffuse: 200

  # BSRN's closure and diffuse ratio give way to those in comparisons.drl, which keep their tolerances.
  closure.sum_above: .inf
  diffuse_ratio.ghi_above: .inf
  # Radiometers are compared from so many W/m2. They may differ by offset, and by a share of the last minute's change.
  comparison.light_above: 50
  comparison.offset: 8
  comparison.share_of_change: 0.6
  # A diagnosed step, drift, soiling or tilt takes the blame for a failure of up to about this share.
  comparison.most_explained: 0.3
  # Components that add up within this share are not blamed when a twin or a tilted sensor differs from them.
  comparison.vouch_within: 0.04
  # The beam may shine in a long row's lower or higher sun only, so dni mu is uncertain by this share of dni for each hour.
  closure.dni_per_hour: 0.06

  # Under a polar inversion the sky is warmer than the air and the ground.
  lwd_vs_air.max_excess: 45
  lwd_vs_lwu.max: 45

  # Refraction and the horizon spoil the K tests under a very low sun, and snow makes an overcast bright.
  kn_vs_kt.ghi_above: 100
  kt.ghi_above: 150
  kt.max: 1.5
  k_vs_kt.kt_above: 0.75
  tracker_off.ghi_shortfall: 0.04
  tracker_off.zenith_below: 80

  # Twins differ by at most this share, beyond what any radiometers may.
  twins.tolerance: 0.08

  # A tilted plane gets at most factor I0 + offset by day, and lies within tolerance and offset of what the components give.
  poa_global.possible.min: -30
  poa_global.possible.factor: 1.3
  poa_global.possible.offset: 30
  poa_global.vs_parts.zenith_below: 80
  poa_global.vs_parts.tolerance: 0.15
  poa_global.vs_parts.offset: 30
  # The plane gets from so little to so much of dhi, and up to this share of ghi from the ground.
  poa_global.vs_parts.min_diffuse: 0.3
  poa_global.vs_parts.max_diffuse: 1.3
  poa_global.vs_parts.max_ground: 0.4
  # Where ghi is above ghi_above, the plane gets at least this share of it.
  poa_global.floor.ghi_above: 150
  poa_global.floor.min_share: 0.02

  # Whatever the two usually scatter by, a value is at least this share of a reference that has so many W/m2.
  reference.min_share: 0.01
  reference.light_above: 100

  # The weather lies from min to max; the rare limits are near the world's records.
  temp_air.possible.min: -90
  temp_air.possible.max: 60
  temp_air.rare.min: -80
  temp_air.rare.max: 52
  temp_dew.possible.min: -100
  temp_dew.possible.max: 40
  temp_module.possible.min: -70
  temp_module.possible.max: 100
  # A hygrometer reads a few per cent above 100 in fog, and analogue wind sensors have small offsets.
  relative_humidity.possible.min: 0
  relative_humidity.possible.max: 103
  wind_speed.possible.min: -0.3
  wind_speed.possible.max: 115
  wind_speed.rare.min: -0.3
  wind_speed.rare.max: 60
  wind_direction.possible.min: -3
  wind_direction.possible.max: 363
  pressure.possible.min: 300
  pressure.possible.max: 1100
  # Millimetres: at most max_in_an_hour hours^exponent, which lies above the world's records.
  precipitation.possible.max_in_an_hour: 450
  precipitation.possible.exponent: 0.5
  # Sunshine may outlast its interval by this share, and the geometric day by so many hours.
  sunshine_duration.possible.rounding: 0.03
  sunshine_duration.possible.allowance: 0.5

  # From one row to the next, a value changes by at most max minutes^exponent.
  step.exponent: 0.3
  temp_air.step.max: 3.5
  relative_humidity.step.max: 18
  wind_speed.step.max: 15
  pressure.step.max: 2.5

  temp_dew.vs_air.max_excess: 1.5

checks:
  ghi.clear_sky:
    variables: [ghi]
    severity: suspect
    spans: true
    meaning: Global is not far above a clear sky's
    source: solqc, with the Solis model
  ghi.spike:
    variables: [ghi]
    severity: suspect
    kind: step
    meaning: Global has no lone spike in a steady sky
    source: solqc
  night:
    variables: [ghi, dni, dhi]
    severity: suspect
    kind: range
    meaning: Shortwave is near zero by night
    source: solqc
  dhi.floor:
    variables: [dhi]
    severity: bad
    meaning: Under a bright sky, diffuse is no less than pure air scatters
    source: solqc, after Long and Shi 2008
  closure:
    meaning: Global agrees with diffuse plus direct, allowing for how fast the sky changes
    source: BSRN's tolerances; the allowances are solqc's
  diffuse_ratio:
    meaning: Diffuse is not well above global, allowing for how fast the sky changes
    source: BSRN's tolerances; the allowances are solqc's
  twins:
    variables: [ghi, ghi2]
    severity: suspect
    meaning: Two sensors of one component agree
    source: solqc
  reference:
    variables: [ghi]
    severity: suspect
    kind: reference
    spans: true
    meaning: Shortwave is as near to the reference as it usually is under such a sky
    source: solqc
  poa_global.possible:
    variables: [poa_global]
    severity: bad
    meaning: Irradiance on a tilted plane is physically possible
    source: solqc
  poa_global.floor:
    variables: [poa_global]
    severity: bad
    meaning: A tilted plane is not dark by day
    source: solqc
  poa_global.vs_parts:
    variables: [poa_global, dni, dhi]
    severity: suspect
    meaning: A tilted plane gets the beam at its angle, and a likely share of the rest
    source: solqc
  temp_air.possible:
    variables: [temp_air]
    severity: bad
    meaning: Air temperature is physically possible
    source: solqc
  temp_air.rare:
    variables: [temp_air]
    severity: suspect
    meaning: Air temperature is not near the world's records
    source: solqc
  temp_air.step:
    variables: [temp_air]
    severity: suspect
    kind: step
    meaning: Air temperature does not jump
    source: solqc, after ENDORSE
  temp_dew.possible:
    variables: [temp_dew]
    severity: bad
    meaning: The dew point is physically possible
    source: solqc
  temp_module.possible:
    variables: [temp_module]
    severity: bad
    meaning: A module's temperature is physically possible
    source: solqc
  relative_humidity.possible:
    variables: [relative_humidity]
    severity: bad
    meaning: Humidity is physically possible
    source: solqc
  relative_humidity.step:
    variables: [relative_humidity]
    severity: suspect
    kind: step
    meaning: Humidity does not jump
    source: solqc, after ENDORSE
  wind_speed.possible:
    variables: [wind_speed]
    severity: bad
    meaning: Wind speed is physically possible
    source: solqc
  wind_speed.rare:
    variables: [wind_speed]
    severity: suspect
    meaning: Wind speed is not near the world's records
    source: solqc
  wind_speed.step:
    variables: [wind_speed]
    severity: suspect
    kind: step
    meaning: Wind speed does not jump
    source: solqc, after ENDORSE
  wind_direction.possible:
    variables: [wind_direction]
    severity: bad
    meaning: The wind's direction is physically possible
    source: solqc
  pressure.possible:
    variables: [pressure]
    severity: bad
    meaning: Pressure is physically possible
    source: solqc
  pressure.step:
    variables: [pressure]
    severity: suspect
    kind: step
    meaning: Pressure does not jump
    source: solqc, after ENDORSE
  precipitation.possible:
    variables: [precipitation]
    severity: bad
    meaning: Precipitation is physically possible
    source: solqc
  temp_dew.vs_air:
    variables: [temp_dew, temp_air]
    severity: suspect
    meaning: The dew point is not above the air temperature
    source: solqc
  sunshine_duration.possible:
    variables: [sunshine_duration]
    severity: bad
    meaning: The sun shines no longer than it is up
    source: solqc

  # The checks that diagnoses mark. Their rules are in rules/diagnoses, and their numbers in profiles/diagnoses.
  tracker_off: {kind: diagnosis, spans: true}
  frozen: &marked {variables: [], severity: bad, kind: diagnosis, spans: true, source: solqc's diagnosis of that name, meaning: The value is not frozen}
  dead_sensor: {<<: *marked, meaning: The sensor responds}
  wrong_unit: {<<: *marked, meaning: The value is in the unit that it was taken for}
  swapped_columns: {<<: *marked, variables: [ghi, dni, dhi], meaning: The components are in their own columns}
  dropout: {<<: *marked, variables: [ghi, dni, dhi, poa_global], meaning: Shortwave is not zero by day}
  interpolated: {<<: *marked, variables: [ghi, dni, dhi, poa_global], severity: suspect, meaning: The value is not on a straight line that fills a gap}
  copied_day: {<<: *marked, meaning: The day is no copy of an earlier one}
  clipping: {<<: *marked, variables: [ghi, dni, dhi, poa_global], severity: suspect, meaning: The value is not on a ceiling}
  shading: {<<: *marked, variables: [ghi, dni, dhi], severity: suspect, meaning: The sun is not behind something}
  dew_or_frost: {<<: *marked, variables: [ghi, dni, dhi], severity: suspect, meaning: The glass is dry}
  snow: {<<: *marked, variables: [ghi, dni, dhi], meaning: The glass is free of snow}
  shade_ball_off: {<<: *marked, variables: [dhi], meaning: The shade ball shades the dhi pyranometer}
  odd_one_out: {<<: *marked, variables: [ghi, dni, dhi], severity: suspect, source: solqc, meaning: No component alone explains why the three disagree}
