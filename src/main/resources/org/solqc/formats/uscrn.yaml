# The US Climate Reference Network, five minutes: 23 fields with no header.
format_version: 1
recognise: '\A[^\w\n]*\d{4,5}\W+\d{8}\W+\d{1,4}\W+\d{8}\W+\d{1,4}([ ,;\t]+[^\s,;]+){18}[ ,;\t]*$'
headers: [WBANNO, UTC_DATE, UTC_TIME, LST_DATE, LST_TIME, CRX_VN, LONGITUDE, LATITUDE, AIR_TEMPERATURE, PRECIPITATION,
  SOLAR_RADIATION, SOLAR_RADIATION_FLAG, SURFACE_TEMPERATURE, ST_TYPE, ST_FLAG, RELATIVE_HUMIDITY, RELATIVE_HUMIDITY_FLAG,
  SOIL_MOISTURE_5, SOIL_TEMPERATURE_5, WETNESS, WET_FLAG, WIND_1_5, WIND_1_5_FLAG]
tz: UTC
label: end
step: 5min
aliases: false
columns: {date: UTC_DATE, hhmm: UTC_TIME, ghi: SOLAR_RADIATION, temp_air: AIR_TEMPERATURE,
  relative_humidity: RELATIVE_HUMIDITY, wind_speed: WIND_1_5}
units: {ghi: W/m2, temp_air: degC, relative_humidity: '%', wind_speed: m/s}
missing: [-99999]
# 1 is a field that overflowed, and 3 a wrong value.
flags:
  suffix: _FLAG
  wrdc: {0: 0, 1: 2, 3: 2}
station_column: WBANNO
