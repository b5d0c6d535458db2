# FLUXNET, AmeriFlux and ICOS, in local standard time. _F is gap-filled, and _1_1_1 a place on the tower.
# A measured column is taken before a filled one, and of several places the first.
format_version: 1
recognise: '(?-i:\b(SW_IN(_PI)?(_F(_MDS)?|_\d_\d_\d)|TA_F_QC|TA_F_MDS|(VPD|WS|PA|LW_IN)_F|TIMESTAMP_START\W+TIMESTAMP_END|TIMESTAMP_END\W+TIMESTAMP_START)\b)'
columns:
  date: [TIMESTAMP_START]
  ghi: [SW_IN, '/SW_IN(_PI)?(_\d+(_\d+_[\dA]+)?)?/', SW_IN_F, '/SW_IN(_PI)?_F(_MDS|_[\d_]+)?/']
  dhi: [SW_DIF, '/SW_DIF(_PI)?(_\d+(_\d+_[\dA]+)?)?/']
  gri: [SW_OUT, '/SW_OUT(_PI)?(_\d+(_\d+_[\dA]+)?)?/', '/SW_OUT(_PI)?_F(_[\d_]+)?/']
  lwd: [LW_IN, '/LW_IN(_PI)?(_\d+(_\d+_[\dA]+)?)?/', LW_IN_F, '/LW_IN(_PI)?_F(_MDS|_[\d_]+)?/']
  lwu: [LW_OUT, '/LW_OUT(_PI)?(_\d+(_\d+_[\dA]+)?)?/', '/LW_OUT(_PI)?_F(_[\d_]+)?/']
  net_radiation: [NETRAD, '/NETRAD(_PI)?(_\d+(_\d+_[\dA]+)?)?/', '/NETRAD(_PI)?_F(_[\d_]+)?/']
  temp_air: [TA, '/TA(_PI)?(_\d+(_\d+_[\dA]+)?)?/', TA_F, '/TA(_PI)?_F(_MDS|_[\d_]+)?/']
  relative_humidity: [RH, '/RH(_PI)?(_\d+(_\d+_[\dA]+)?)?/', '/RH(_PI)?_F(_[\d_]+)?/']
  wind_speed: [WS, '/WS(_PI)?(_\d+(_\d+_[\dA]+)?)?/', '/WS(_PI)?_F(_[\d_]+)?/']
  pressure: [PA, '/PA(_PI)?(_\d+(_\d+_[\dA]+)?)?/', '/PA(_PI)?_F(_[\d_]+)?/']
units: {ghi: W/m2, dhi: W/m2, gri: W/m2, lwd: W/m2, lwu: W/m2, net_radiation: W/m2, temp_air: degC, relative_humidity: '%',
  wind_speed: m/s, pressure: kPa}
# 0 is measured. The others are filled, with less and less trust.
flags:
  suffix: _QC
  wrdc: {0: 0, 1: 3, 2: 3, 3: 3}
