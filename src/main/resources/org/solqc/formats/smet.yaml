# SMET, of MeteoIO and SNOWPACK. After the title's multipliers and offsets, values are in SI units.
format_version: 1
recognise: '\ASMET \d\.\d ASCII'
separator: spaces
column_lines:
  headers: '^fields *=([^#;\n]*)'
  scale: '^units_multiplier *=([^#;\n]*)'
  offset: '^units_offset *=([^#;\n]*)'
aliases: false
columns: {time: timestamp, ghi: ISWR, gri: [RSWR, OSWR], lwd: ILWR, lwu: OLWR, temp_air: TA, relative_humidity: RH,
  wind_speed: VW, pressure: P}
units: {ghi: W/m2, gri: W/m2, lwd: W/m2, lwu: W/m2, temp_air: K, relative_humidity: '1', wind_speed: m/s, pressure: Pa}
station:
  name: '^station_name *= *(.+)'
