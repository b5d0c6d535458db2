# A copy of an earlier rule file may still read these. Setting one that nothing reads draws a warning.
format_version: 1
name: retired
description: Numbers that no built-in rule or method reads any more

parameters:
  method.ratio.least_tooth_slope: 0.002
  method.ratio.most_tooth_slope: 0.007
