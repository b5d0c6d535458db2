# Deutscher Wetterdienst, sums over ten minutes.
format_version: 1
extends: dwd-daily
recognise: '^(?=.*STATIONS.ID)(?=.*MESS.DATUM).*GS.10'
tz: UTC
label: end
step: 10min
columns: {time: MESS_DATUM, ghi: GS_10, dhi: DS_10, lwd: LS_10, sunshine_duration: SD_10}
