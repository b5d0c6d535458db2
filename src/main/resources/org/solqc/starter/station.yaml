# yaml-language-server: $schema=schemas/station.schema.json
# What your data files do not say about themselves. Use it with --station station.yaml.
# Every key is optional: remove the # in front of those you need, and put in your own values.
format_version: 1

# name: My station
# lat: 46.8          # degrees north
# lon: 7.0           # degrees east; west is negative
# alt: 490           # metres above sea level

# tz: UTC+1          # of stamps that carry no zone; a name such as Europe/Berlin if the clock follows daylight saving
# label: end         # which point of its interval a stamp names: start, middle or end

# columns:           # variable: header
#   ghi: SlrW_Avg
#   temp_air: AirTC_Avg
# units:
#   temp_air: degF
# missing: [-6999]

# direct: horizontal   # if the dni column holds the beam on a level surface

# sensors:           # those that are not level; azimuth is clockwise from north
#   gri: {tilt: 180, azimuth: 0}
#   ghi: {uncertainty: 2}   # per cent, for 'totals --estimate'
# horizon: {0: 2, 90: 11, 180: 0, 270: 4}   # the skyline's elevation by azimuth

# operator_log:      # your verdicts on periods; without 'variables', for all of them
#   - variables: [dni, dhi]
#     from: 2023-04-22
#     to: 2023-04-24
#     verdict: bad   # or suspect; or good, which overrules the checks
#     reason: The tracker had no power

# corrections:       # applied before any check; 'solqc correct' proposes them
#   - {variables: [ghi], from: 2023-05-01, to: 2023-09-30, factor: 1.075, reason: The wrong constant}
