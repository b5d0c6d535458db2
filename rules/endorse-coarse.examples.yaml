# Run by 'solqc rules test'.
step: 30min
examples:
  - name: Half-hourly means are alike for hours, and a stuck sensor for half a day
    rows:
      - {temp_air: 10, relative_humidity: 60, wind_speed: 2, expect: {wind_speed.flat: untested}}
      - {temp_air: 12, relative_humidity: 70, wind_speed: 3, repeat: 22}
      - {temp_air: 12, relative_humidity: 70, wind_speed: 3, expect: {temp_air.flat: passed, relative_humidity.flat: passed, wind_speed.flat: passed}}
      - {temp_air: 12, relative_humidity: 70, wind_speed: 3, expect: {temp_air.flat: failed, relative_humidity.flat: failed, wind_speed.flat: failed}}
