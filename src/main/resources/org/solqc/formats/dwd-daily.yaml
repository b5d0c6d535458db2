# Deutscher Wetterdienst, daily sums of solar radiation by true solar day.
format_version: 1
recognise: '^(?=.*STATIONS.ID)(?=.*MESS.DATUM).*FG.STRAHL'
step: 1d
columns: {date: MESS_DATUM, ghi: FG_STRAHL, dhi: FD_STRAHL, lwd: ATMO_STRAHL, sunshine_duration: SD_STRAHL}
units: {ghi: J/cm2, dhi: J/cm2, lwd: J/cm2, sunshine_duration: h}
aliases: false
station_column: STATIONS_ID
station_file: 'Metadaten_Geographie_0*{id}\.txt'
station:
  alt: '^ *\d+;([^;]*)'
  lat: '^ *\d+;[^;]*;([^;]*)'
  lon: '^ *\d+;(?:[^;]*;){2}([^;]*)'
  name: '^ *\d+;(?:[^;]*;){5}([^;\n]*)'
