format_version: 1
name: wrdc
description: ENDORSE's checks with BSRN's floors, WRDC's flags, and WRDC's rules for totals
extends: [endorse.yaml, net-radiation.yaml]
rules: [../rules/wrdc.drl, ../rules/wrdc-flat.drl]
totals: [../rules/totals.drl, ../rules/estimate.drl]
flags: wrdc

variables:
  poa_global: {unit: W/m2, optional: true, headers: [poa, gti, poa_irradiance, plane_of_array, global_tilted, g_poa]}

parameters:
  # Hourly and finer radiation has BSRN's floors, by day and by night.
  ghi.extrema.min_toa: 0
  ghi.extrema.min: -4
  ghi.extrema.night_min: -4
  ghi.rare.min_toa: 0
  ghi.rare.min: -2
  ghi.rare.night_min: -2
  dni.extrema.min: -4
  dni.extrema.night_min: -4
  dni.rare.min: -2
  dni.rare.night_min: -2
  dhi.extrema.min_toa: 0
  dhi.extrema.min: -4
  dhi.extrema.night_min: -4
  dhi.rare.min_toa: 0
  dhi.rare.min: -2
  dhi.rare.night_min: -2

  # dhi is at most daily_max ghi; in hourly and finer data at most max ghi, where ghi is above ghi_above.
  diffuse_exceeds_global.daily_max: 1
  diffuse_exceeds_global.max: 1.05
  diffuse_exceeds_global.ghi_above: 50

  # Hourly and finer radiation above min_watts keeps one value for at most max_minutes, or max_rows. Diffuse and reflected can rest longer.
  radiation.flat.min_watts: 50
  radiation.flat.max_rows: 3
  radiation.flat.max_minutes: 90
  radiation.flat.diffuse_max_minutes: 240

  # Hours a day by which sunshine may outlast the geometric day.
  sunshine_duration.possible.allowance: 0.5

  # An hour made from finer values: the share of it that they must cover, and the share that may be bracketed.
  totals.hour.min_coverage: 0.9
  totals.hour.max_bracketed: 0.1

  # Degrees of the sun's elevation at the middle of an hour.
  # A missing sunrise or sunset hour is forgiven up to this.
  totals.day.forgiven_elevation: 5
  # A recorded hour without sun is added to its day down to this, since it holds twilight and not just an offset.
  totals.day.twilight_elevation: -12

  # Missing and bracketed days together.
  totals.month.bracket_days: 5
  totals.month.withhold_days: 10

  # With --estimate, this share of a period's daylight must be measured, or filled from another sensor.
  totals.estimate.min_daylight: 0.3333
  # The uncertainty at 95 % has so many standard errors of the long gaps, and these shares of: a clear sky in the short
  # gaps, what other sensors of the station filled, and what corrections changed.
  totals.estimate.coverage_factor: 2.15
  totals.estimate.short_gap: 0.3
  totals.estimate.other_sensor: 0.03
  totals.estimate.correction: 0.25

history:
  ghi.same: {variable: ghi, run: 0}
  dni.same: {variable: dni, run: 0}
  dhi.same: {variable: dhi, run: 0}
  gri.same: {variable: gri, run: 0}

checks:
  ghi.flat:
    variables: [ghi]
    severity: suspect
    kind: flat
    meaning: Global is not frozen at one value
    source: solqc
  dni.flat:
    variables: [dni]
    severity: suspect
    kind: flat
    meaning: Direct normal is not frozen at one value
    source: solqc
  dhi.flat:
    variables: [dhi]
    severity: suspect
    kind: flat
    meaning: Diffuse is not frozen at one value
    source: solqc
  gri.flat:
    variables: [gri]
    severity: suspect
    kind: flat
    meaning: Reflected is not frozen at one value
    source: solqc
  diffuse_exceeds_global:
    variables: [dhi, ghi]
    severity: suspect
    meaning: Diffuse does not exceed global
    source: WRDC's flag 8; the limits are solqc's
  sunshine_duration.possible:
    variables: [sunshine_duration]
    severity: bad
    meaning: The sun shines no longer than it is up
    source: solqc
