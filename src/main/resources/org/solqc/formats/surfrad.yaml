# NOAA's SURFRAD and baseline observatory files: two title lines, then 48 fields with no header.
format_version: 1
recognise: '\A.*\n *-?\d+\.\d+ +-?\d+\.\d+ .*\n *\d{4}( +\S+){47} *$'
headers: [year, jday, month, day, hour, min, dt, zen,
  dw_solar, dw_solar_qc, uw_solar, uw_solar_qc, direct_n, direct_n_qc, diffuse, diffuse_qc,
  dw_ir, dw_ir_qc, dw_casetemp, dw_casetemp_qc, dw_dometemp, dw_dometemp_qc,
  uw_ir, uw_ir_qc, uw_casetemp, uw_casetemp_qc, uw_dometemp, uw_dometemp_qc,
  uvb, uvb_qc, par, par_qc, netsolar, netsolar_qc, netir, netir_qc, totalnet, totalnet_qc,
  temp, temp_qc, rh, rh_qc, windspd, windspd_qc, winddir, winddir_qc, pressure, pressure_qc]
columns: {ghi: dw_solar, dni: direct_n, dhi: diffuse, gri: uw_solar, lwd: dw_ir, lwu: uw_ir, net_radiation: totalnet,
  temp_air: temp, relative_humidity: rh, wind_speed: windspd, pressure: pressure}
units: {ghi: W/m2, dni: W/m2, dhi: W/m2, gri: W/m2, lwd: W/m2, lwu: W/m2, net_radiation: W/m2,
  temp_air: degC, relative_humidity: '%', wind_speed: m/s, pressure: hPa}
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
