# What solqc writes, and any other table that starts with a column named time.
format_version: 1
recognise: '\A(?-i:time),'
columns:
  time: time
  ghi: ghi_total
  dni: dni_total
  dhi: dhi_total
  gri: gri_total
  net_radiation: net_radiation_total
  sunshine_duration: sunshine_duration_total
