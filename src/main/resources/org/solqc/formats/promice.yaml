# PROMICE and GC-Net, on Greenland's ice. The weather is that of the upper boom.
format_version: 1
recognise: '\A\W*time\W(?=.*\bt_u\b)(?=.*\bdsr\b)'
tz: UTC
label: start
aliases: false
columns: {ghi: dsr, gri: usr, lwd: dlr, lwu: ulr, temp_air: t_u, relative_humidity: rh_u, wind_speed: wspd_u, pressure: p_u}
units: {ghi: W/m2, gri: W/m2, lwd: W/m2, lwu: W/m2, temp_air: degC, relative_humidity: '%', wind_speed: m/s, pressure: hPa}
