# PANGAEA's tab-separated export of BSRN data.
format_version: 1
recognise: '^"?/\* DATA DESCRIPTION'
separator: tab
tz: UTC
label: start
columns:
  time: Date/Time
station:
  name: '^Event\(s\):\t\S+ \(([^)]+)\)'
