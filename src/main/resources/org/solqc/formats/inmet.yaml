# Brazil's Instituto Nacional de Meteorologia, automatic stations.
format_version: 1
recognise: '^"?Data[^;,\t\n]*\W+Hora\W?_?\W?UTC.*RADIACAO.GLOBAL'
tz: UTC
label: end
step: 1h
aliases: false
columns:
  date: Data
  time: [Hora UTC, Hora]
  ghi: RADIACAO GLOBAL
  temp_air: 'TEMPERATURA DO AR - BULBO SECO, HORARIA'
  relative_humidity: 'UMIDADE RELATIVA DO AR, HORARIA'
  wind_speed: 'VENTO, VELOCIDADE HORARIA'
  pressure: 'PRESSAO ATMOSFERICA AO NIVEL DA ESTACAO, HORARIA'
units: {ghi: kJ/m2, temp_air: degC, relative_humidity: '%', wind_speed: m/s, pressure: hPa}
station:
  name: '^ESTA..O:[;,\t]([^;\t\n]+)'
