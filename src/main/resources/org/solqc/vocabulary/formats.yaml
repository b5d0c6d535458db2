# The built-in formats of text files.
format_version: 1

# They are tried in this order, and the last takes any table.
order: [promice, solqc, bsrn, wrdc, pangaea, toa5, surfrad, solrad, solrad-ir, dwd-daily, dwd-hourly, knmi-hourly, knmi-daily,
  midc, inmet, pcse, dwd-10min-1999, dwd-10min, midas, meteoswiss-daily, meteoswiss, smhi, bom-daily, uscrn, uscrn-hourly, uscrn-daily,
  sonda, srml, davis-us, davis, nsrdb, tmy3, epw, pvgis, cams, nasa-power, open-meteo, fluxnet-daily, fluxnet, reddyproc, smet, nead,
  solaranywhere, pvsyst, fmi, kma, jma, pyfao56, agrimet, meteo-france, csv]

# A name for several, of which the first that recognises the file is taken, or else the last.
families:
  dwd: [dwd-daily, dwd-10min-1999, dwd-10min, dwd-hourly]
  knmi: [knmi-hourly, knmi-daily]
  solrad: [solrad-ir, solrad]
  uscrn: [uscrn-hourly, uscrn-daily, uscrn]
  davis: [davis-us, davis]
  meteoswiss: [meteoswiss-daily, meteoswiss]
  fluxnet: [fluxnet-daily, fluxnet]
  csv: [solqc, csv]
  tsv: [solqc, csv]
  xlsx: [pcse, csv]
  netcdf: [netcdf]
