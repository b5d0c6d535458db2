# The CSD sensor at Izana, 2001 to 2013: table 2 of Garcia et al. 2017, Atmos. Meas. Tech. 10.
format_version: 1
kind: sunshine
classes:
  - {fcs_up_to: 20, a: 0.642, a_error: 0.140, b: 0.281, b_error: 0.015, share: 3}
  - {fcs_up_to: 40, a: 0.664, a_error: 0.111, b: 0.258, b_error: 0.038, share: 5}
  - {fcs_up_to: 60, a: 0.577, a_error: 0.074, b: 0.273, b_error: 0.042, share: 5}
  - {fcs_below: 80, a: 0.447, a_error: 0.044, b: 0.362, b_error: 0.036, share: 11}
  - {a: 0.719, a_error: 0.016, b: 0.109, b_error: 0.016, share: 76}
