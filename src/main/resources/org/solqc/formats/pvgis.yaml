# The European Commission's PVGIS, typical years and hourly series. Its irradiances are those of an instant.
# G(i) is on the plane that was asked for, and so is not read as ghi.
format_version: 1
recognise: '^\W*Latitude \(decimal degrees\)(.*\n){1,30}(?=.*\btime\b).*\b(G\([hi]\)|Gb\([ni]\))'
tz: UTC
label: middle
aliases: false
footer: '^[\w()]+: '
columns: {ghi: '/G\(h\)/', dni: '/Gb\(n\)/', dhi: '/Gd\(h\)/', lwd: '/IR\(h\)/', temp_air: T2m, relative_humidity: RH,
  wind_speed: WS10m, pressure: SP}
units: {ghi: W/m2, dni: W/m2, dhi: W/m2, lwd: W/m2, temp_air: degC, relative_humidity: '%', wind_speed: m/s, pressure: Pa}
station:
  hours_after_stamp: '^\W*Irradiance Time Offset \(h\)[^\d-]*(-?[\d.]+)'
