format_version: 1
name: diagnoses/weather
description: When the weather is too far from its references, or the pressure from its altitude
diagnoses: [../../rules/diagnoses/weather.drl]

statistics:
  temp_air.over_reference: &difference
    meaning: a day's usual difference from the reference
    variable: temp_air
    step: 1h
    take: median
    per: day
  relative_humidity.over_reference: {<<: *difference, variable: relative_humidity}
  pressure.over_reference: {<<: *difference, variable: pressure}
  pressure.over_altitude:
    meaning: pressure above the altitude's [hPa]
    variable: pressure
    step: 1h
    take: median

parameters:
  # A day departs from the usual difference by at least this much, in K, % and hPa, and by so many times the spread of
  # the middle half of the days.
  reference_departure.temp_air: 6
  reference_departure.relative_humidity: 30
  reference_departure.pressure: 5
  reference_departure.spreads: 5
  # In rows of an hour or less, it takes so many hours of the day.
  reference_departure.min_hours: 12
  # A month's pressure is so many hPa above the altitude's, and within from_sea_level of that at sea level.
  sea_level_pressure.min_excess: 40
  sea_level_pressure.from_sea_level: 35

checks:
  reference_departure:
    variables: [temp_air, relative_humidity, pressure]
    severity: suspect
    kind: diagnosis
    spans: true
    meaning: The day's weather is about as far from the reference as usual
    source: solqc's diagnosis of that name
