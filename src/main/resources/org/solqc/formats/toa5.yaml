# Campbell Scientific loggers: a line about the logger, then names, units and kinds of processing.
format_version: 1
recognise: '\A"?TOA5\b'
skip_lines: 1
label: end
columns:
  time: TIMESTAMP
station:
  name: '\A"?TOA5"?[,;\t]"?([^",;\t]+)'
