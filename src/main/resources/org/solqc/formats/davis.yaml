# Davis WeatherLink's export and downld02.txt. Its barometer is reduced to sea level, and so is not read.
format_version: 1
recognise: '\A\s*.*\bTemp\b.*\bHi\b.*\bOut\b.*\n\W*Date\W+Time\W+Out\b'
header_lines: [1, 2]
label: end
aliases: false
columns: {ghi: Solar Rad., temp_air: Temp Out, relative_humidity: Out Hum, wind_speed: Wind Speed}
units: {ghi: W/m2, temp_air: degC, relative_humidity: '%', wind_speed: km/h}
note: Davis files state no units. The barometer is not in inches, so degC and km/h were taken. If the console has others, give --unit.
missing: ['------']
