# PANGAEA's tab-separated export of BSRN data.
format_version: 1
recognise: '^"?/\* DATA DESCRIPTION'
separator: tab
tz: UTC
label: start
columns:
  time: Date/Time
station_column: Event
# Each event has a line, and the line of the coverage is no station's.
station:
  name: '^(?:Event\(s\):)?\t(?={id})\S+ \(([^)]+)\).*LATITUDE'
  lat: '^(?:Event\(s\):)?\t(?={id}).*?\* LATITUDE: (-?[\d.]+)'
  lon: '^(?:Event\(s\):)?\t(?={id}).*?\* LONGITUDE: (-?[\d.]+)'
  alt: '^(?:Event\(s\):)?\t(?={id}).*?\* ELEVATION: (-?[\d.]+)'
  ask_if_several: true
