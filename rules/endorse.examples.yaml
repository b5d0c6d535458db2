# Run by 'solqc rules test'. Unless an example says otherwise, its rows are minutes from noon on 1 June 2023 at 45 N.
examples:
  - name: Global under a high sun
    rows:
      - {ghi: 900, expect: {ghi.extrema: passed, ghi.rare: passed, ghi.step: untested}}
      - {ghi: 1550, expect: {ghi.extrema: passed, ghi.rare: failed, ghi.step: passed}}
      - {ghi: 10, expect: {ghi.extrema: failed, ghi.step: failed}}
      - {ghi: ~, expect: {ghi.extrema: untested, ghi.rare: untested}}
  - name: Daily global above the top of the atmosphere
    step: 1d
    rows:
      - {ghi: 350, expect: {ghi.rare: passed}}
      - {ghi: 500, expect: {ghi.extrema: passed, ghi.rare: failed}}
  - name: Direct normal has a floor of zero by day
    rows:
      - {dni: 0, expect: {dni.extrema: passed, dni.rare: passed}}
      - {dni: -1, expect: {dni.extrema: failed, dni.rare: failed}}
      - {dni: ~, expect: {dni.extrema: untested, dni.rare: untested}}
  - name: Diffuse
    rows:
      - {dhi: 300, expect: {dhi.extrema: passed, dhi.rare: passed}}
      - {dhi: 1100, expect: {dhi.extrema: failed, dhi.rare: failed}}
      - {dhi: ~, expect: {dhi.extrema: untested, dhi.rare: untested}}
  - name: Air temperature
    rows:
      - {temp_air: 10.1, expect: {temp_air.extrema: passed, temp_air.rare: passed, temp_air.step: untested}}
      - {temp_air: 13.1, expect: {temp_air.step: passed}}
      - {temp_air: 61, expect: {temp_air.extrema: failed, temp_air.rare: failed, temp_air.step: failed}}
      - {temp_air: ~, expect: {temp_air.extrema: untested, temp_air.rare: untested}}
  - name: A thermometer that sticks for an hour
    rows:
      - {temp_air: 10, repeat: 59, expect: {temp_air.flat: untested}}
      - {temp_air: 10, expect: {temp_air.flat: failed}}
      - {temp_air: 10.1, expect: {temp_air.flat: passed}}
  - name: Humidity
    rows:
      - {relative_humidity: 95, expect: {relative_humidity.extrema: passed, relative_humidity.step: untested}}
      - {relative_humidity: 101, expect: {relative_humidity.extrema: failed, relative_humidity.step: passed}}
      - {relative_humidity: 80, expect: {relative_humidity.step: failed}}
      - {relative_humidity: ~, expect: {relative_humidity.extrema: untested}}
  - name: A hygrometer that sticks for two hours
    rows:
      - {relative_humidity: 70, repeat: 119, expect: {relative_humidity.flat: untested}}
      - {relative_humidity: 70, expect: {relative_humidity.flat: failed}}
      - {relative_humidity: 71, expect: {relative_humidity.flat: passed}}
  - name: Wind speed
    rows:
      - {wind_speed: 0, expect: {wind_speed.extrema: passed, wind_speed.rare: passed, wind_speed.step: untested}}
      - {wind_speed: 12, expect: {wind_speed.step: passed}}
      - {wind_speed: 160, expect: {wind_speed.extrema: failed, wind_speed.rare: failed, wind_speed.step: failed}}
      - {wind_speed: ~, expect: {wind_speed.extrema: untested, wind_speed.rare: untested}}
  - name: A calm, then an anemometer that sticks
    rows:
      - {wind_speed: 0, repeat: 70, expect: {wind_speed.flat: untested}}
      - {wind_speed: 4, repeat: 59, expect: {wind_speed.flat: passed}}
      - {wind_speed: 4, expect: {wind_speed.flat: failed}}
  - name: The three components, by the hour
    step: 1h
    rows:
      - {ghi: 720, dni: 760, dhi: 100, expect: {closure: passed, diffuse_ratio: passed}}
      - {ghi: 300, dni: 0, dhi: 400, expect: {closure: failed, diffuse_ratio: failed}}
      - {ghi: 20, dni: 0, dhi: 40, expect: {closure: untested, diffuse_ratio: untested}}
