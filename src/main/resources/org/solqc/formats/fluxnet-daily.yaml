# FLUXNET's days, months and years. Their flag is the share of the half hours that were measured or filled well.
format_version: 1
extends: fluxnet
recognise: '^(?-i:\W*TIMESTAMP\W.*\b(SW_IN|TA)_F).*\n\W*(\d{4}|\d{6}|\d{8}|\d{4}-\d\d-\d\d)[",;\t]'
flags:
  suffix: _QC
  wrdc: {1: 0}
  patterns: {'1[.,]0*': 0, '0([.,]\d+)?|[\d.,]+E-\d+': 3}
