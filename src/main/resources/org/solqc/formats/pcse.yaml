# The weather sheet of the PCSE crop model. IRRAD is radiation only where HasSunshine is false.
format_version: 1
recognise: 'HasSunshine\W*\n.*[,;\t](0|false)\W*$'
step: 1d
aliases: false
columns: {date: DAY, ghi: IRRAD, wind_speed: WIND}
units: {ghi: kJ/m2, wind_speed: m/s}
