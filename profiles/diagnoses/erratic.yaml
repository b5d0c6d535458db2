format_version: 1
name: diagnoses/erratic
description: When values do not behave like their quantity
diagnoses: [../../rules/diagnoses/erratic.drl]

statistics:
  ghi.too_bright: &share
    meaning: share of hours far above a clear sky
    variable: ghi
    step: 1h
    take: share
    min_count: 100
  ghi.bright_nights: {<<: *share, meaning: share of the night's hours with light}
  temp_air.jumps: {<<: *share, variable: temp_air, meaning: share of hours with a jump}
  temp_air.steaming_nights: {<<: *share, variable: temp_air, meaning: share of the night's hours that are hot and damp}
  pressure.hourly_step: {<<: *share, variable: pressure, take: mean, min_count: 200, meaning: "mean hourly step [hPa]"}

parameters:
  # A month is erratic beyond a limit, and sound below absent_share of it. A spell takes min_months, or one at so many
  # times the limit.
  erratic.absent_share: 0.6
  erratic.min_months: 2
  erratic.one_month: 3
  # More than so many spells of one sensor are told as one.
  erratic.most_alike: 2
  # The share of hours that may be too bright, or jump.
  erratic.max_share: 0.03
  # With the sun so many degrees up, an hour is too bright above bright_factor times a clear sky plus bright_offset W/m2.
  # Below bright_toa of TOA it is not, whatever the model says.
  erratic.min_elevation: 20
  erratic.bright_factor: 1.25
  erratic.bright_offset: 10
  erratic.bright_toa: 0.8
  # Night is so many hours from noon. Beyond night_zenith, ghi is bright from night_watts.
  erratic.night_from_noon: 7
  erratic.night_zenith: 105
  erratic.night_watts: 30
  erratic.max_clock_error: 60
  # hPa in an hour, on average; and K in one hour.
  erratic.pressure_step: 1.2
  erratic.temperature_step: 9
  # Of the night's hours, at most steam_share are above these degC and per cent at once.
  erratic.steam_temperature: 32
  erratic.steam_humidity: 88
  erratic.steam_share: 0.25

checks:
  erratic:
    variables: []
    severity: suspect
    kind: diagnosis
    spans: true
    meaning: The month's values behave like their quantity
    source: solqc's diagnosis of that name
