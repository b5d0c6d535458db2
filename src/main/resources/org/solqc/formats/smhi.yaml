# The open data of Sweden's SMHI: one variable to a file. Of a station's sites, the last is taken.
format_version: 1
recognise: '\A[^\w\n]*Stationsnamn\W'
tz: UTC
label: end
extra_fields: true
aliases: false
columns:
  date: [Representativt dygn, Datum]
  time: Tid (UTC)
  ghi: '/Global Irradians.*/'
  lwd: '/L.+ngv.+gs.Irradians.*/'
  temp_air: Lufttemperatur
  relative_humidity: Relativ Luftfuktighet
  wind_speed: Vindhastighet
  sunshine_duration: Solskenstid
units: {ghi: W/m2, lwd: W/m2, temp_air: degC, relative_humidity: '%', wind_speed: m/s, sunshine_duration: s}
# Green values are checked. Yellow ones are suspect, aggregated or not yet checked.
flags:
  column: Kvalitet
  wrdc: {G: 0, Y: 1, R: 2}
station:
  name: '\A.*\n"?([^",;\t\n]+)'
  alt: '[,;\t" ](-?\d+(?:[.,]\d+)?)[",;\t ]+[56]\d[.,]\d+[",;\t ]+[12]\d[.,]\d+\b'
  lat: '[,;\t" ]([56]\d[.,]\d+)[",;\t ]+[12]\d[.,]\d+\b'
  lon: '[,;\t" ][56]\d[.,]\d+[",;\t ]+([12]\d[.,]\d+)\b'
