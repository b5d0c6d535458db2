# NEAD and iCSV, as GC-Net and EnviDat write them.
format_version: 1
recognise: '\A# *(NEAD|iCSV) \d'
column_lines:
  headers: '^# *fields *=(.*)'
  units: '^# *units *=(.*)'
  scale: '^# *(?:scale_factor|units_multiplier) *=(.*)'
  offset: '^# *(?:add_value|add_offset|units_offset) *=(.*)'
station:
  name: '^# *station_name *= *(.+)'
  lon: '^# *geometry *= *POINT ?Z? *\( *([-+\d.]+)'
  lat: '^# *geometry *= *POINT ?Z? *\( *[-+\d.]+[ ,]+([-+\d.]+)'
  alt: '^# *geometry *= *POINT ?Z? *\( *[-+\d.]+[ ,]+[-+\d.]+[ ,]+([-+\d.]+)'
  label: '^# *timestamp_meaning *= *(\w+)'
