# Until the end of 1999, the DWD stamped its ten minutes in Central European winter time.
format_version: 1
extends: dwd-10min
recognise: '^(?=.*STATIONS.ID)(?=.*MESS.DATUM).*GS.10.*\n\W*\d+\W+19\d{10}'
tz: UTC+1
