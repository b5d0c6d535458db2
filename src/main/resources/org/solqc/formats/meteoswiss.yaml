# MeteoSwiss. The letter before a parameter's last sign is its step, and s0 and z0 are values of ten minutes.
format_version: 1
recognise: '\b(gre000|tre200|sre000)[szhdmy]0\b'
tz: UTC
label: end
aliases: false
columns:
  ghi: '/gre000[zhdmy]0/'
  dhi: '/ods000[zhdmy]0/'
  gri: '/osr000[zhdmy]0/'
  lwd: '/oli000[zhdmy]0/'
  lwu: '/olo000[zhdmy]0/'
  temp_air: '/tre200[shdmy]0/'
  relative_humidity: '/ure200[shdmy]0/'
  wind_speed: '/fkl010[zhdmy]0/'
  pressure: '/presta[shdmy]0/'
  sunshine_duration: '/sre000[zhdmy]0/'
units: {ghi: W/m2, dhi: W/m2, gri: W/m2, lwd: W/m2, lwu: W/m2, temp_air: degC, relative_humidity: '%', wind_speed: m/s,
  pressure: hPa, sunshine_duration: min}
station_column: [station/location, station_abbr, stn]
