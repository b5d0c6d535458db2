# Météo-France's hourly climate files. Overseas stations keep local time, so the zone is asked for.
format_version: 1
recognise: '\A(?=.*\bNUM.POSTE\b)(?=.*\bAAAAMMJJHH\b)'
label: end
step: 1h
aliases: false
columns: {time: AAAAMMJJHH, ghi: '/GLO/', dhi: '/DIF/', temp_air: '/T/', relative_humidity: '/U/', wind_speed: '/FF/',
  pressure: '/PSTAT/', sunshine_duration: '/INS/'}
units: {ghi: J/cm2, dhi: J/cm2, temp_air: degC, relative_humidity: '%', wind_speed: m/s, pressure: hPa, sunshine_duration: min}
station_column: NUM_POSTE
