# NOAA's SOLRAD files: two title lines, then 22 fields with no header.
format_version: 1
recognise: '\A.*\n *-?\d+\.\d+ +-?\d+\.\d+ .*\n *\d{4}( +\S+){21} *$'
headers: [year, jday, month, day, hour, min, dt, zen,
  dw_psp, dw_psp_qc, direct, direct_qc, diffuse, diffuse_qc, uvb, uvb_qc, uvb_temp, uvb_temp_qc,
  std_dw_psp, std_direct, std_diffuse, std_uvb]
columns: {ghi: dw_psp, dni: direct, dhi: diffuse}
units: {ghi: W/m2, dni: W/m2, dhi: W/m2}
separator: spaces
skip_lines: 2
tz: UTC
label: end
aliases: false
flags:
  suffix: _qc
  wrdc: {0: 0, 1: 2, 2: 1}
station:
  name: '\A *(.+)'
  lat: '\A.*\n *(\S+)'
  lon: '\A.*\n *\S+ +(\S+)'
  alt: '\A.*\n *\S+ +\S+ +(\S+)'
zenith_column: zen
