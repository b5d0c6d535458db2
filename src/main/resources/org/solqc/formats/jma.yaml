# The Japan Meteorological Agency's downloads. A value is followed by its quality, of which 8 is normal.
format_version: 1
recognise: '\A\W*ダウンロードした時刻'
header_lines: [3]
tz: UTC+9
label: end
aliases: false
columns:
  time: '#1'
  ghi: '/(合計全天)?日射量\(MJ/㎡\)/'
  temp_air: '/(平均)?気温\(℃\)/'
  relative_humidity: '/(平均|相対)湿度\(％\)/'
  wind_speed: '/(平均)?風速\(m/s\)/'
  pressure: '/(平均)?現地気圧\(hPa\)/'
flags: {next_column: true, wrdc: {8: 0, 5: 1, 4: 1, 2: 1, 1: 2, 0: 2}}
