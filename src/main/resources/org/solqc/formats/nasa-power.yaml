# NASA's POWER. The title gives each column's unit, which depends on the community that was asked for.
format_version: 1
recognise: '\A[^\w\n]*BEGIN HEADER\W*\n\W*NASA/POWER'
label: start
aliases: false
columns: {ghi: ALLSKY_SFC_SW_DWN, dni: ALLSKY_SFC_SW_DNI, dhi: ALLSKY_SFC_SW_DIFF, gri: ALLSKY_SFC_SW_UP,
  lwd: ALLSKY_SFC_LW_DWN, lwu: ALLSKY_SFC_LW_UP, temp_air: T2M, relative_humidity: RH2M, wind_speed: [WS10M, WS2M], pressure: PS}
station:
  tz: '^\W*Dates.* in (UTC)'
  alt: '^\W*Elevation.*= *(-?[\d.]+) meters'
