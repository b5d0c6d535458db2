# NREL's National Solar Radiation Database. Its values are those of the instant that a stamp names.
format_version: 1
recognise: '^(?=.*\bLocation ID\b).*\bLocal Time Zone\b'
label: middle
units: {ghi: W/m2, dni: W/m2, dhi: W/m2, temp_air: degC, relative_humidity: '%', wind_speed: m/s, pressure: hPa}
flags:
  column: Fill Flag
  variables: [ghi, dni, dhi]
  wrdc: {0: 0}
  patterns: {'\d+': 3}
