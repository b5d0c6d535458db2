# SOLRAD files of a station with a pyrgeometer, such as Madison: 31 fields.
format_version: 1
recognise: '\A.*\n *-?\d+\.\d+ +-?\d+\.\d+ .*\n *\d{4}( +\S+){30} *$'
headers: [year, jday, month, day, hour, min, dt, zen,
  dw_psp, dw_psp_qc, direct, direct_qc, diffuse, diffuse_qc, uvb, uvb_qc, uvb_temp, uvb_temp_qc,
  dpir, dpir_qc, dpirc, dpirc_qc, dpird, dpird_qc,
  std_dw_psp, std_direct, std_diffuse, std_uvb, std_dpir, std_dpirc, std_dpird]
columns: {ghi: dw_psp, dni: direct, dhi: diffuse, lwd: dpir}
units: {ghi: W/m2, dni: W/m2, dhi: W/m2, lwd: W/m2}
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
