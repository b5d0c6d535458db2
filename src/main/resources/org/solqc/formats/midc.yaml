# NREL's Measurement and Instrumentation Data Center. The time column is headed by its zone, always standard time.
format_version: 1
recognise: '^.{0,20}(Year\W+DOY|DATE \(MM/DD/YYYY\))\W+(HOUR-)?(EST|CST|MST|PST|AKST|HST)\b'
extra_fields: true
columns:
  hhmm: [EST, CST, MST, PST, AKST, HST]
  hour: '/HOUR-[A-Z]+/'
tz_by_header: {EST: UTC-5, CST: UTC-6, MST: UTC-7, PST: UTC-8, AKST: UTC-9, HST: UTC-10,
  HOUR-EST: UTC-5, HOUR-CST: UTC-6, HOUR-MST: UTC-7, HOUR-PST: UTC-8, HOUR-AKST: UTC-9, HOUR-HST: UTC-10}
