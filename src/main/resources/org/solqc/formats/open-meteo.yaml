# Open-Meteo. Radiation is the mean of the hour before, and its "direct" is the beam on a level surface.
# The stamps keep one offset, which the title gives in seconds, whatever zone it names.
format_version: 1
recognise: '\A[^\w\n]*latitude\W+longitude\W+elevation\W+utc_offset_seconds'
label: end
aliases: false
columns:
  ghi: [shortwave_radiation, shortwave_radiation_sum]
  dni: direct_normal_irradiance
  dhi: diffuse_radiation
  temp_air: [temperature_2m, temperature_2m_mean]
  relative_humidity: relative_humidity_2m
  wind_speed: [wind_speed_10m, windspeed_10m]
  pressure: surface_pressure
  sunshine_duration: sunshine_duration
station:
  tz: '\A.*\n(?:[^,;\t\n]*[,;\t]){3}"?(-?\d+)'
