# Clean Power Research's SolarAnywhere. Its first line has the zone and the position, as in a TMY3 file.
format_version: 1
recognise: '\A.*Data Version.*\n\W*ObservationTime\(LST\)'
skip_lines: 1
date_format: mdy
label: end
columns: {time: '/ObservationTime\(LST\)/'}
station:
  name: '\A[^\w\n]*\d+"?[,;\t] *"?([^",;\t]+)'
  tz: '\A.*?[,;\t"](-?[\d.]+)(?:[,;\t" ]+-?[\d.]+){3}[,;\t" ]+Data Version'
  lat: '\A.*?[,;\t"](-?[\d.]+)(?:[,;\t" ]+-?[\d.]+){2}[,;\t" ]+Data Version'
  lon: '\A.*?[,;\t"](-?[\d.]+)[,;\t" ]+-?[\d.]+[,;\t" ]+Data Version'
  alt: '\A.*?[,;\t"](-?[\d.]+)[,;\t" ]+Data Version'
  label: 'Averaging Method: (\w+) of Period'
