# From 300-1100 nm to 280-2600 nm, for daily totals in MJ/m2: equation 7 of Garcia et al. 2017, Atmos. Meas. Tech. 10.
slope: 1.239
intercept: 0.4247
