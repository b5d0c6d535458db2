# Brazil's SONDA network, environmental data: 16 fields with no header, and minutes counted through the day.
format_version: 1
recognise: '\A[^\w\n]*(\d{1,6})"?([,;\t])\W*(20\d\d)\W+\d{1,3}\W+\d{1,4}"?(\2(?:(?!\2).)+){12}\2?\n\W*\1\W+\3\W'
headers: [id, year, day, min, glo_avg, dir_avg, diff_avg, lw_avg, par_avg, lux_avg, tp_sfc, humid, press, rain, ws_10m, wd_10m]
tz: UTC
aliases: false
columns: {doy: day, minute_of_day: min, ghi: glo_avg, dni: dir_avg, dhi: diff_avg, lwd: lw_avg, temp_air: tp_sfc,
  relative_humidity: humid, pressure: press, wind_speed: ws_10m}
units: {ghi: W/m2, dni: W/m2, dhi: W/m2, lwd: W/m2, temp_air: degC, relative_humidity: '%', pressure: hPa, wind_speed: m/s}
missing: [N/S, 3333, -5555]
note: The file has no header. It has the shape of the SONDA network's, and was read as one. If it is not, give --format csv.
station_column: id
