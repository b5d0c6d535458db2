# The weather file of the pyfao56 model. It has no longitude.
format_version: 1
recognise: '^\W*pyfao56(.*\n)+\W*Year-DOY'
column_lines: {headers: '^(Year-DOY.*)'}
date_format: yyyy-DDD
step: 1d
aliases: false
columns: {date: Year-DOY, ghi: Srad, wind_speed: Wndsp}
units: {ghi: MJ/m2, wind_speed: m/s}
