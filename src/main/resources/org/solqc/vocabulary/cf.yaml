# What the names of the CF conventions mean, for NetCDF files.
format_version: 1

# Descriptions of networks, tried in this order on the file's attributes.
formats: [arm, knmi-10min, netcdf]

standard_names:
  ghi: [surface_downwelling_shortwave_flux_in_air, surface_downwelling_shortwave_flux, downwelling_shortwave_flux_in_air,
    total_downwelling_shortwave_flux_in_air, integral_wrt_time_of_surface_downwelling_shortwave_flux_in_air, integral_of_surface_downwelling_shortwave_flux_in_air_wrt_time]
  dni: [surface_direct_along_beam_shortwave_flux_in_air]
  dhi: [surface_diffuse_downwelling_shortwave_flux_in_air, diffuse_downwelling_shortwave_flux_in_air]
  gri: [surface_upwelling_shortwave_flux_in_air, surface_upwelling_shortwave_flux, upwelling_shortwave_flux_in_air]
  lwd: [surface_downwelling_longwave_flux_in_air, surface_downwelling_longwave_flux, downwelling_longwave_flux_in_air]
  lwu: [surface_upwelling_longwave_flux_in_air, surface_upwelling_longwave_flux, upwelling_longwave_flux_in_air]
  net_radiation: [surface_net_downward_radiative_flux]
  temp_air: [air_temperature]
  relative_humidity: [relative_humidity]
  wind_speed: [wind_speed]
  pressure: [surface_air_pressure, air_pressure]
  sunshine_duration: [duration_of_sunshine]
  wind_direction: [wind_from_direction]
  temp_dew: [dew_point_temperature]
  precipitation: [lwe_thickness_of_precipitation_amount, precipitation_amount, thickness_of_rainfall_amount, rainfall_amount]

# A standard name rules a variable out if it has a word that neither these nor words.yaml have, or else by this regular
# expression. CF's direct downwelling flux is the beam on a level surface.
other_standard_names: 'clear_sky|^toa_|sea_level|^soil_|^sea_|^surface_direct_downwelling|surface_temperature|_flag$|\s|net_\w+wave|water'

# The names of ECMWF's sums.
accumulations: [ssrd, strd, fdir, tp]

# The units of an altitude, other than metres.
metres: {km: 1000, cm: 0.01, ft: 0.3048, feet: 0.3048, foot: 0.3048}

# One for the cell methods, the description or the name of a variable that is a statistic of another.
statistics: 'time: (max|min|standard_dev|variance|range)|_(max|min|std|sd)$|\b(maximum|minimum|standard deviation)\b'

# Standard names or names of variables, or else attributes of the file.
station:
  name: [station_name, site_name, facility_id]
  lat: [latitude, lat, geospatial_lat_min]
  lon: [longitude, lon, geospatial_lon_min]
  alt: [altitude, surface_altitude, height_above_mean_sea_level, alt, elevation]

# For the files that solqc writes. A variable gets the first of its standard names.
units: {W/m2: W m-2, degC: degree_Celsius, '%': percent, m/s: m s-1, deg: degree}
wrdc_meanings: [good, questionable, missing, calculated, polar_night, suspect_out_of_range, suspect_above_climate,
  suspect_otherwise, suspect_diffuse_above_global, rejected]
