# Headers that say how a table is laid out, in lower case and without spacing, punctuation or accents.
format_version: 1

# The parts of a row's time.
time:
  time: [time, timestamp, datetime, dateandtime, tmstamp, measuredon, stamp, epoch, unixtime, epochseconds, localtime,
    timelocal, zeit, uhrzeit, hora, heure]
  date: [date, datum, fecha, yyyymmdd]
  year: [year, yr, yyyy]
  month: [month]
  day: [day]
  doy: [doy, dayofyear, jday, julianday]
  hour: [hour, hr, hh]
  minute: [minute, min]
  second: [second, sec]
  hhmm: [hhmm, hourminute]
  minute_of_day: [minuteofday, minuteoftheday]

# Tried only for a part that none of those names.
time_otherwise:
  time: [tid, tijd, ora, lsttime, timeofday]
  year: [yy, jahr, ano, annee, anno]
  month: [m, mo, mon, mm, monat, mes, mois, mese]
  day: [d, dy, dd, tag, dia, jour, giorno, dayofmonth]
  doy: [jd, dayofyr, julian]
  hour: [hourofday, hourending, stunde]
  minute: [mi, mn]

# A word of a time column's header that gives the label.
label:
  start: [start, begin, beginning, starting]
  middle: [middle, mid, centre, center]
  end: [end, ending]

# Columns that hold the station's facts, the same in every row.
station:
  lat: [lat, latitude]
  lon: [lon, long, lng, longitude]
  alt: [alti, alt, altitude, elevation, elev]

# Columns that tell the rows of several stations apart.
station_id: [station, station_id, stn, site, site_id, stn_id, stid, station_number, station_code, site_code, station_name, site_name]

# Columns that give each row's zone.
zone: [tz, timezone]

# A table with a row for each variable.
rows_by_variable:
  name: [variable, variablename, var, parameter, parametername, param, element, field, entityid, sensor, channel, metric,
    measurement, quantity, name]
  value: [value, val, values, reading, result, state, wert, valor, valeur]
  unit: [unit, units, einheit]

# Regular expressions for lines of a title that list the headers and the units.
column_lines:
  headers: '^[#\s]*(?:fields|columns) *[=:](.*)'
  units: '^[#\s]*units *[=:](.*)'

# A regular expression for a word over a header that makes it another thing's: "Module" over "Temperature".
other_groups: 'modules?|panels?|cells?|soil|ground|water|indoor|inside|logger|inverter.*|battery'
