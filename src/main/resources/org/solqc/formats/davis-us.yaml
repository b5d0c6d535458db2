# A Davis file whose barometer is in inches.
format_version: 1
extends: davis
recognise: '\A\s*.*\bTemp\b.*\bHi\b.*\bOut\b.*\n\W*Date\W+Time\W+Out\b.*\n(-+\n)?(\S+[ \t]+){13,19}(2[7-9]|3[01])\.\d{2,3}\s'
units: {ghi: W/m2, temp_air: degF, relative_humidity: '%', wind_speed: mph}
note: Davis files state no units. The barometer is in inches, so degF and mph were taken. If the console has others, give --unit.
