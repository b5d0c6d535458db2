# Run by 'solqc rules test'. Unless they say otherwise, the rows are minutes from noon on 1 June 2023 at 45 N.
examples:
  - name: Air temperature
    rows:
      - {temp_air: 48.5, expect: {temp_air.possible: passed, temp_air.rare: passed, temp_air.step: untested}}
      - {temp_air: 52, expect: {temp_air.rare: passed, temp_air.step: passed}}
      - {temp_air: 61, expect: {temp_air.possible: failed, temp_air.rare: failed, temp_air.step: failed}}
      - {temp_air: ~, expect: {temp_air.possible: untested, temp_air.rare: untested}}
  - name: A cold front within an hour
    step: 1h
    rows:
      - {temp_air: 31}
      - {temp_air: 20, expect: {temp_air.step: passed}}
  - name: Wind speed
    rows:
      - {wind_speed: 0, expect: {wind_speed.possible: passed, wind_speed.rare: passed, wind_speed.step: untested}}
      - {wind_speed: 15, expect: {wind_speed.step: passed}}
      - {wind_speed: 999, expect: {wind_speed.possible: failed, wind_speed.rare: failed, wind_speed.step: failed}}
      - {wind_speed: ~, expect: {wind_speed.possible: untested, wind_speed.rare: untested}}
  - name: Humidity
    rows:
      - {relative_humidity: 85, expect: {relative_humidity.step: untested}}
      - {relative_humidity: 103, expect: {relative_humidity.possible: passed, relative_humidity.step: passed}}
      - {relative_humidity: -1, expect: {relative_humidity.possible: failed, relative_humidity.step: failed}}
      - {relative_humidity: ~, expect: {relative_humidity.possible: untested}}
  - name: Pressure
    rows:
      - {pressure: 1000, expect: {pressure.possible: passed, pressure.step: untested}}
      - {pressure: 1002.5, expect: {pressure.step: passed}}
      - {pressure: 101, expect: {pressure.possible: failed, pressure.step: failed}}
      - {pressure: ~, expect: {pressure.possible: untested}}
  - name: The dew point
    rows:
      - {temp_dew: 21.5, temp_air: 20, expect: {temp_dew.possible: passed, temp_dew.vs_air: passed}}
      - {temp_dew: 41, temp_air: 20, expect: {temp_dew.possible: failed, temp_dew.vs_air: failed, temp_air_flag: good}}
      - {temp_air: 20, expect: {temp_dew.possible: untested, temp_dew.vs_air: untested}}
  - name: A module
    rows:
      - {temp_module: 75, expect: {temp_module.possible: passed}}
      - {temp_module: 101, expect: {temp_module.possible: failed}}
      - {temp_module: ~, expect: {temp_module.possible: untested}}
  - name: A wind vane
    rows:
      - {wind_direction: 360, expect: {wind_direction.possible: passed}}
      - {wind_direction: 990, expect: {wind_direction.possible: failed}}
      - {wind_direction: ~, expect: {wind_direction.possible: untested}}
  - name: A day's rain and sunshine
    step: 1d
    rows:
      - {precipitation: 300, sunshine_duration: 15.5, expect: {precipitation.possible: passed, sunshine_duration.possible: passed}}
      - {precipitation: -1, sunshine_duration: 838, expect: {precipitation.possible: failed, sunshine_duration.possible: failed}}
      - {precipitation: ~, expect: {precipitation.possible: untested, sunshine_duration.possible: untested}}
