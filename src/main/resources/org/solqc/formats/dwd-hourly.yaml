# Deutscher Wetterdienst, hourly sums. The hours end on true solar time, so their UTC stamps drift by a minute at a time.
format_version: 1
recognise: '^(?=.*STATIONS.ID)(?=.*MESS.DATUM).*FG.LBERG'
tz: UTC
label: end
step: 1h
exact_stamps: true
columns: {time: MESS_DATUM, ghi: FG_LBERG, dhi: FD_LBERG, lwd: ATMO_LBERG, sunshine_duration: SD_LBERG}
units: {ghi: J/cm2, dhi: J/cm2, lwd: J/cm2, sunshine_duration: min}
aliases: false
station_column: STATIONS_ID
station_file: 'Metadaten_Geographie_0*{id}\.txt'
station:
  alt: '^ *\d+;([^;]*)'
  lat: '^ *\d+;[^;]*;([^;]*)'
  lon: '^ *\d+;(?:[^;]*;){2}([^;]*)'
  name: '^ *\d+;(?:[^;]*;){5}([^;\n]*)'
