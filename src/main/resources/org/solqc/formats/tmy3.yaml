# NREL's typical meteorological years, third edition. Each month is from a year of its own.
format_version: 1
recognise: '\A[^\w\n]*\d{5,6}\W.*\n\W*Date \(MM/DD/YYYY\)\W+Time \(HH:MM\)'
skip_lines: 1
label: end
aliases: false
columns: {ghi: GHI, dni: DNI, dhi: DHI, temp_air: Dry-bulb, relative_humidity: RHum, wind_speed: Wspd, pressure: Pressure}
missing: [-9900]
station:
  name: '\A[^\w\n]*\d+"?[,;\t] *"?([^";\t]+?)"?[,;\t]'
  tz: '\A.*?[,;\t" ][A-Z]{2}[,;\t" ]+(-?\d+(?:\.\d+)?)'
  lat: '\A.*?[,;\t" ][A-Z]{2}[,;\t" ]+-?[\d.]+[,;\t" ]+(-?[\d.]+)'
  lon: '\A.*?[,;\t" ][A-Z]{2}(?:[,;\t" ]+-?[\d.]+){2}[,;\t" ]+(-?[\d.]+)'
  alt: '\A.*?[,;\t" ][A-Z]{2}(?:[,;\t" ]+-?[\d.]+){3}[,;\t" ]+(-?[\d.]+)'
