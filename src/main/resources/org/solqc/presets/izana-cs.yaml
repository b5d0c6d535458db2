# The Campbell-Stokes recorder at Izana, 1992 to 2000: table 2 of Garcia et al. 2017, Atmos. Meas. Tech. 10.
format_version: 1
kind: sunshine
classes:
  - {fcs_up_to: 20, a: 0.304, a_error: 0.120, b: 0.347, b_error: 0.012, share: 9}
  - {fcs_up_to: 40, a: 0.449, a_error: 0.144, b: 0.348, b_error: 0.050, share: 5}
  - {fcs_up_to: 60, a: 0.516, a_error: 0.085, b: 0.325, b_error: 0.048, share: 8}
  - {fcs_below: 80, a: 0.402, a_error: 0.041, b: 0.399, b_error: 0.033, share: 23}
  - {a: 0.475, a_error: 0.039, b: 0.339, b_error: 0.038, share: 55}
