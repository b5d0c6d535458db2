# The Met Office's MIDAS Open, hourly radiation. The rows that hold the sum of 24 hours are left out.
format_version: 1
recognise: '^\W*ob_end_time\W.*\bob_hour_count\b.*\bglbl_irad_amt\b'
tz: UTC
label: end
step: 1h
where: {ob_hour_count: 1}
footer: '^end data'
aliases: false
columns: {time: ob_end_time, ghi: glbl_irad_amt, dhi: difu_irad_amt, dni: direct_irad, net_radiation: irad_bal_amt}
units: {ghi: kJ/m2, dhi: kJ/m2, dni: kJ/m2, net_radiation: kJ/m2}
# The third digit from the right is the value's status: 0 observed, 1 suspect, 4 an unreliable estimate, and else
# an estimate or a correction.
flags:
  suffix: _q
  patterns: {'\d\d?|\d*0\d\d': 0, '\d*[14]\d\d': 1, '\d+': 3}
station_column: src_id
station:
  name: '^"?observation_station\W+G[",;\t ]+([^",;\t\n]+)'
  lat: '^"?location\W+G[",;\t ]+(-?\d+(?:[.,]\d+)?)'
  lon: '^"?location\W+G[",;\t ]+-?\d+(?:[.,]\d+)?[",;\t ]+(-?\d+(?:[.,]\d+)?)'
  alt: '^"?height\W+G[",;\t ]+(-?\d+)'
