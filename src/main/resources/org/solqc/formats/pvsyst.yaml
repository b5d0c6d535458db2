# PVsyst's hourly export. GlobInc is on the plane of the array.
format_version: 1
recognise: '\A\W*PVSYST v?\d'
label: start
aliases: false
columns: {ghi: GlobHor, dhi: DiffHor, temp_air: [T Amb, T_Amb], wind_speed: WindVel}
units: {ghi: W/m2, dhi: W/m2, temp_air: degC, wind_speed: m/s}
