# The CAMS Radiation Service and McClear, from SoDa. A stamp is an interval, and the values are sums over it.
format_version: 1
recognise: '^\W*Observation period[;,\t"]+TOA\b'
columns: {time: '#1', ghi: [GHI, Clear sky GHI], dni: [BNI, Clear sky BNI], dhi: [DHI, Clear sky DHI]}
aliases: false
units: {ghi: Wh/m2, dni: Wh/m2, dhi: Wh/m2}
station:
  tz: 'Time reference: Universal time \((UT)\)'
  lat: '^\W*Latitude.*: *(-?[\d.]+)'
  lon: '^\W*Longitude.*: *(-?[\d.]+)'
