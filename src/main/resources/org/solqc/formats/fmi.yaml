# The Finnish Meteorological Institute's downloads. Its "long wave solar radiation" is the sky's.
format_version: 1
recognise: '\A\W*(Observation station\W+)?Year\W+(m\W+d|Month\W+Day)\W+Time\b.*\b(Global|Diffuse) radiation'
columns:
  ghi: '/Global radiation.*/'
  dni: '/Direct solar radiation.*/'
  lwd: '/Long wave solar radiation.*/'
  lwu: '/Long wave outgoing.*/'
  net_radiation: '/Radiation balance.*/'
