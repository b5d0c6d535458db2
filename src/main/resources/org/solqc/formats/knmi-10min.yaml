# KNMI's NetCDF files of ten minutes, each with all its stations.
format_version: 1
recognise: '^title: KMDS_+OPER_P_+10M'
label: end
step: 10min
aliases: false
columns: {ghi: '/qg/', temp_air: '/ta/', relative_humidity: '/rh/', wind_speed: '/ff/', pressure: '/p0/'}
