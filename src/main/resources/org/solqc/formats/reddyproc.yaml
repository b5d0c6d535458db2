# The input and output of REddyProc, in local standard time. _f is gap-filled, and a stamp ends its half hour
# unless its header says otherwise.
format_version: 1
recognise: '(?-i:^\W*Year\W+DoY\W+Hour\W.*\bRg\b|\b(Rg_f|VPD_f)\b)'
columns: {ghi: [Rg, Rg_f], temp_air: [Tair, Tair_f], relative_humidity: [rH, rH_f]}
units: {ghi: W/m2, temp_air: degC, relative_humidity: '%'}
label: end
flags:
  suffix: qc
  wrdc: {0: 0, 1: 3, 2: 3, 3: 3}
