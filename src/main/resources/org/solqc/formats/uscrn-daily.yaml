# The US Climate Reference Network, days of local standard time: 28 fields with no header.
format_version: 1
recognise: '\A[^\w\n]*\d{4,5}\W+\d{8}([ ,;\t]+[^\s,;]+){9}[ ,;\t"]+[RCU]"?([ ,;\t]+[^\s,;]+){16}[ ,;\t]*$'
headers: [WBANNO, LST_DATE, CRX_VN, LONGITUDE, LATITUDE, T_DAILY_MAX, T_DAILY_MIN, T_DAILY_MEAN, T_DAILY_AVG, P_DAILY_CALC,
  SOLARAD_DAILY, SUR_TEMP_DAILY_TYPE, SUR_TEMP_DAILY_MAX, SUR_TEMP_DAILY_MIN, SUR_TEMP_DAILY_AVG, RH_DAILY_MAX, RH_DAILY_MIN,
  RH_DAILY_AVG]
extra_fields: true
step: 1d
aliases: false
columns: {date: LST_DATE, ghi: SOLARAD_DAILY, temp_air: T_DAILY_AVG, relative_humidity: RH_DAILY_AVG}
units: {ghi: MJ/m2, temp_air: degC, relative_humidity: '%'}
station_column: WBANNO
