# The US Climate Reference Network, hours: 38 fields with no header.
format_version: 1
extends: uscrn
recognise: '\A[^\w\n]*\d{4,5}\W+\d{8}\W+\d{1,4}\W+\d{8}\W+\d{1,4}([ ,;\t]+[^\s,;]+){33}[ ,;\t]*$'
headers: [WBANNO, UTC_DATE, UTC_TIME, LST_DATE, LST_TIME, CRX_VN, LONGITUDE, LATITUDE, T_CALC, T_HR_AVG, T_MAX, T_MIN,
  P_CALC, SOLARAD, SOLARAD_FLAG, SOLARAD_MAX, SOLARAD_MAX_FLAG, SOLARAD_MIN, SOLARAD_MIN_FLAG, SUR_TEMP_TYPE, SUR_TEMP,
  SUR_TEMP_FLAG, SUR_TEMP_MAX, SUR_TEMP_MAX_FLAG, SUR_TEMP_MIN, SUR_TEMP_MIN_FLAG, RH_HR_AVG, RH_HR_AVG_FLAG]
extra_fields: true
step: 1h
columns: {date: UTC_DATE, hhmm: UTC_TIME, ghi: SOLARAD, temp_air: T_HR_AVG, relative_humidity: RH_HR_AVG}
