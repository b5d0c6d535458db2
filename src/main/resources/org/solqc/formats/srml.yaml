# The University of Oregon's SRML. The header is the station's number, the year, and each column's element number,
# whose last digit counts the instruments.
format_version: 1
recognise: '\A[^\w\n]*\d{5}\W+(19|20)\d\d(\W+\d{4}\W+0)+\W*$'
header_lines: [1]
year_in_title: '\A[^\w\n]*\d+\W+(\d{4})'
tz: UTC-8
note: The SRML keeps local standard time, which was taken to be the Pacific's. For a station east of Oregon, give --tz UTC-7.
label: end
aliases: false
columns: {doy: '#1', hhmm: '#2', ghi: '/100\d/', dni: '/201\d/', dhi: '/300\d/', temp_air: '/930\d/',
  relative_humidity: '/933\d/', wind_speed: '/921\d/', pressure: '/917\d/'}
units: {ghi: W/m2, dni: W/m2, dhi: W/m2, temp_air: degC, relative_humidity: '%', wind_speed: m/s, pressure: hPa}
# The first digit is 1 for an observed value, and the second is 3 for a doubtful one.
flags:
  next_column: true
  wrdc: {11: 0, 12: 0, 99: 2}
  patterns: {'\d3': 1, '\d\d': 3}
station:
  name: '\A[^\w\n]*(\d+)'
