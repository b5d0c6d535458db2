# EnergyPlus weather: eight title lines, then hours 1 to 24 with no header. An hour's Wh/m2 are its mean in W/m2.
format_version: 1
recognise: '\A[^\w\n]*LOCATION[",;\t].*\n\W*DESIGN CONDITIONS'
skip_lines: 8
headers: [year, month, day, hour, minutes, sources, dry_bulb, dew_point, relative_humidity, station_pressure,
  toa_horizontal, toa_normal, infrared, global, direct_normal, diffuse,
  global_illuminance, direct_illuminance, diffuse_illuminance, zenith_luminance, wind_direction, wind_speed]
extra_fields: true
label: end
step: 1h
aliases: false
columns: {ghi: global, dni: direct_normal, dhi: diffuse, lwd: infrared, temp_air: dry_bulb,
  relative_humidity: relative_humidity, wind_speed: wind_speed, pressure: station_pressure}
units: {ghi: W/m2, dni: W/m2, dhi: W/m2, lwd: W/m2, temp_air: degC, relative_humidity: '%', wind_speed: m/s, pressure: Pa}
station:
  name: '\A[^\w\n]*LOCATION[",;\t]+([^",;\t]+)'
  lat: '\A.*[,;\t"](-?[\d.]+)(?:[,;\t" ]+-?[\d.]+){3}[,;\t" ]*$'
  lon: '\A.*[,;\t"](-?[\d.]+)(?:[,;\t" ]+-?[\d.]+){2}[,;\t" ]*$'
  tz: '\A.*[,;\t"](-?[\d.]+)[,;\t" ]+-?[\d.]+[,;\t" ]*$'
  alt: '\A.*[,;\t"](-?[\d.]+)[,;\t" ]*$'
