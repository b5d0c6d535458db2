# The Korea Meteorological Administration's ASOS. The vocabulary knows its words.
format_version: 1
recognise: '\A\W*지점\W.*일시'
tz: UTC+9
label: end
columns: {time: 일시}
station_column: 지점
