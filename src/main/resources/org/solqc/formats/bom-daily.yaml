# Australia's Bureau of Meteorology, daily solar exposure.
format_version: 1
recognise: '^\W*Product code\W.*Daily global solar exposure'
step: 1d
columns: {ghi: Daily global solar exposure}
units: {ghi: MJ/m2}
station_column: Bureau of Meteorology station number
