# KNMI, days in UTC. RH is rainfall, and PG is reduced to sea level, so neither is read.
format_version: 1
recognise: '^[#" ]*STN\W+YYYYMMDD\b'
tz: UTC
step: 1d
columns: {date: YYYYMMDD, ghi: Q, sunshine_duration: SQ, temp_air: TG, relative_humidity: UG, wind_speed: FG}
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
