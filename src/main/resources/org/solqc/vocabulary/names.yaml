# The usual headers of each variable. They are tried before the words of words.yaml.
# A header is compared without its case, spacing, punctuation and unit.
format_version: 1
names:
  ghi: [ghi, global, global horiz, global horizontal, swd, swdn, swdown, swin, sw, glo, glob, solar, solar rad, slrw, dw solar]
  dni: [dni, bni, dir, direct, direct normal, beam normal]
  dhi: [dhi, dif, diff, diffuse, diffuse horiz, diffuse horizontal]
  gri: [gri, swu, swup, swout, reflected, uw solar]
  lwd: [lwd, lwdn, lwdown, lwin, downwelling ir, dw ir]
  lwu: [lwu, lwup, lwout, upwelling ir, uw ir]
  net_radiation: [net, netrad, rn, total net]
  temp_air: [temp air, temp, temperature, air temperature, air temp, airtc, tair, ta, t2, t2m, tamb, ambient temperature, dry bulb temp]
  relative_humidity: [relative humidity, rh, rel humidity, relhum, humidity]
  wind_speed: [wind speed, ws, wspd, windspd, wind]
  pressure: [pressure, air pressure, station pressure, barometric pressure, press, bp, popopopo]
  sunshine_duration: [sunshine duration, sunshine, sun hours, sundur, ssd]

# Words that are passed over.
fillers: [avg, mean, average, tot, total, smp, wvt, irradiance, irradiation, radiation, at, deg]

# In brackets, these words show that a column is not the variable itself.
statistics: [min, max, minimum, maximum, std, stdev, sd, dev, accumulated, flag, qc, clear, clearsky, model, modeled,
  modelled, tilted, poa, gust, direction]

# Regular expressions for a word. Instruments, their numbers and heights tell columns of one variable apart.
instrument: '\d+m?|m|psp|nip|(cm|cmp|chp|smp|shp)\d+'
# Air temperature and humidity are measured near the ground, not up a mast or in a radiometer's body.
not_the_air: '([2-9]\d|\d{3})m|psp|nip|(cm|cmp|chp|smp|shp)\d+'

# What no sky or weather gives, in the standard unit. Out here, a number of nothing but nines is a missing value.
# Sunshine is a share of its interval, and daily_max holds for means over a day or more.
physical_range:
  ghi: {min: -100, max: 2500, daily_max: 700}
  dni: {min: -100, max: 2000}
  dhi: {min: -100, max: 2000, daily_max: 700}
  gri: {min: -100, max: 2000, daily_max: 700}
  lwd: {min: 0, max: 800}
  lwu: {min: 0, max: 950}
  net_radiation: {min: -600, max: 2000, daily_max: 700}
  temp_air: {min: -95, max: 70}
  relative_humidity: {min: 0, max: 150}
  wind_speed: {min: 0, max: 90}
  pressure: {min: 0, max: 1200}
  sunshine_duration: {min: 0, max: 1.1}
