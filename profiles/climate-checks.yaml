# What station-climate, and every profile from 'solqc climate fit', adds to the profile that it extends.
format_version: 1
name: climate-checks
description: Limits from the station's own record, and QCRad's two physical tests
extends: tracker-off.yaml
rules: [../rules/climate.drl]

parameters:
  # The step of the record that the limits rest on; finer data varies more, and is not held to them. [] is not set.
  climate.step_minutes: []

  # Hourly and finer radiation is at most factor I0 mu^exponent + offset.
  # Daily and monthly radiation is at most max_toa TOA, listed for equal parts of the year.
  ghi.climate.factor: []
  ghi.climate.exponent: 1.2
  ghi.climate.offset: 50
  ghi.climate.max_toa: []
  dni.climate.factor: []
  dni.climate.exponent: 0.2
  dni.climate.offset: 10
  dni.climate.max_toa: []
  dhi.climate.factor: []
  dhi.climate.exponent: 1.2
  dhi.climate.offset: 30
  dhi.climate.max_toa: []
  gri.climate.factor: []
  gri.climate.exponent: 1.2
  gri.climate.offset: 50
  gri.climate.max_toa: []

  # Any other variable lies from min to max, listed for the twelve months.
  temp_air.climate.min: []
  temp_air.climate.max: []

  # R = c1 mu + c2 mu^2 + ... + c5 mu^5 + per_hpa mu P, and dhi is at least R - tolerance.
  dhi.rayleigh.ghi_above: 50
  dhi.rayleigh.diffuse_fraction_below: 0.8
  dhi.rayleigh.c1: 209.3
  dhi.rayleigh.c2: -708.3
  dhi.rayleigh.c3: 1128.7
  dhi.rayleigh.c4: -911.2
  dhi.rayleigh.c5: 287.85
  dhi.rayleigh.per_hpa: 0.046725
  dhi.rayleigh.tolerance: 1

  # How 'solqc climate fit' works; change these with its --set.
  # Daily and monthly radiation: a quantile of the ratio to TOA within so many days of the date, times a margin.
  method.climate.daily_quantile: 0.99
  method.climate.daily_margin: 1.03
  method.climate.daily_window_days: 15
  method.climate.monthly_margin: 1.1
  method.climate.monthly_window_days: 40
  # Finer radiation: a quantile of the factor while mu is above min_mu, times a margin.
  method.climate.factor_quantile: 0.995
  method.climate.factor_margin: 1.08
  method.climate.min_mu: 0.1
  # Other variables: from one minus this quantile to this quantile, widened each way by a share of that range.
  method.climate.range_quantile: 0.995
  method.climate.range_margin: 0.3
  # Few values understate a range, so the share grows by this over their count.
  method.climate.range_few_values: 30
  # The fewest rows' worth of record: days of finer data, daily values, monthly values.
  method.climate.min_days: 28
  method.climate.min_daily_values: 300
  method.climate.min_monthly_values: 60
  # A season or month with less than this share of its even part of that gets no limit.
  method.climate.min_season_share: 0.7

checks:
  ghi.climate:
    variables: [ghi]
    severity: suspect
    kind: climate
    meaning: Global is not above what the station's record knows
    source: The station's own record, after Long and Shi 2008
  dni.climate:
    variables: [dni]
    severity: suspect
    kind: climate
    meaning: Direct normal is not above what the station's record knows
    source: The station's own record, after Long and Shi 2008
  dhi.climate:
    variables: [dhi]
    severity: suspect
    kind: climate
    meaning: Diffuse is not above what the station's record knows
    source: The station's own record, after Long and Shi 2008
  gri.climate:
    variables: [gri]
    severity: suspect
    kind: climate
    meaning: Reflected is not above what the station's record knows
    source: The station's own record, after Long and Shi 2008
  temp_air.climate:
    variables: [temp_air]
    severity: suspect
    kind: climate
    meaning: Air temperature is within what the station's record knows for the month
    source: The station's own record
  dhi.rayleigh:
    variables: [dhi]
    severity: suspect
    meaning: Diffuse is not below that of a sky of pure air
    source: Long and Shi 2008
