# The US Bureau of Reclamation's AgriMet, whose hourly files have codes without units.
format_version: 1
recognise: '\A(?=.*\bHOUR\b)(?=.*\bOB\b)(?=.*\bSI\b)'
aliases: false
columns: {ghi: SI, temp_air: OB, relative_humidity: TU, wind_speed: WS}
units: {ghi: langley, temp_air: degF, relative_humidity: '%', wind_speed: mph}
