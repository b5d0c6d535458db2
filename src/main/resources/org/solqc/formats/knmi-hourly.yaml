# KNMI, hours 1 to 24. RH is rainfall, and P is reduced to sea level, so neither is read.
format_version: 1
recognise: '^[#" ]*STN\W+YYYYMMDD\W+HH?\b'
tz: UTC
label: end
step: 1h
columns: {date: YYYYMMDD, hour: [HH, H], ghi: Q, sunshine_duration: SQ, temp_air: T, relative_humidity: U, wind_speed: FH}
aliases: false
units: {ghi: J/cm2, sunshine_duration: h, temp_air: degC, relative_humidity: '%', wind_speed: m/s}
scale: {sunshine_duration: 0.1, temp_air: 0.1, wind_speed: 0.1}
replace:
  sunshine_duration: {-1: 0}
station_column: STN
station:
  lon: '^# *{id}:? +(-?\d+\.\d+)'
  lat: '^# *{id}:? +\S+ +(-?\d+\.\d+)'
  alt: '^# *{id}:? +\S+ +\S+ +(-?\d+\.\d+)'
  name: '^# *{id}:? +\S+ +\S+ +\S+ +(.+)'
