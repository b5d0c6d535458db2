# The NetCDF files of the ARM user facility. A stamp ends its mean, unless the file has bounds that say otherwise.
format_version: 1
recognise: '^(dod_version|datastream|zeb_platform): '
label: end
columns:
  ghi: [down_short_hemisp, BestEstimate_down_short_hemisp]
  dni: short_direct_normal
  dhi: down_short_diffuse_hemisp
  gri: up_short_hemisp
  lwd: [down_long_hemisp_shaded, down_long_hemisp, down_long_hemisp1, down_long]
  lwu: [up_long_hemisp, up_long]
  temp_air: temp_mean
  relative_humidity: rh_mean
  wind_speed: wspd_arith_mean
  pressure: atmos_pressure
