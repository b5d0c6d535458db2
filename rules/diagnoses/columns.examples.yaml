# Run by 'solqc rules test'. Unless an example says otherwise, it has 10-minute means from 1 June 2023 at 45 N, 0 E.
profile: ../../profiles/recommended.yaml
days: 4
sky: [clear, broken]
examples:
  - name: ghi in kW/m2
    variables: [ghi]
    changes: [{multiply: 0.001}]
    expect: {wrong_unit: {variables: [ghi], factor: [800, 1300]}, dead_sensor: absent, dropout: absent}
    flags: [{bad: [0.99, 1]}]
  - name: Hourly ghi in kJ/m2
    variables: [ghi]
    step: 1h
    changes: [{multiply: 3.6}]
    expect: {wrong_unit: {variables: [ghi], factor: [0.22, 0.34]}}
  - name: The temperature in K
    variables: [ghi, temp_air]
    changes: [{variables: [temp_air], add: 273.15}]
    expect: {wrong_unit: {variables: [temp_air]}}
  - name: Half of the true ghi is no unit
    variables: [ghi]
    step: 1h
    days: 40
    changes: [{multiply: 0.5}]
    expect: {wrong_unit: absent}
  - name: A month of overcast is no unit either
    variables: [ghi]
    step: 1h
    days: 30
    sky: [overcast, overcast, overcast, overcast, overcast, overcast, broken]
    expect: {wrong_unit: absent}

  - name: ghi and dhi are wired to each other's channels
    changes:
      - {variables: [ghi], copy: dhi}
      - {variables: [dhi], copy: ghi}
    expect: {swapped_columns: {variables: [ghi, dhi]}, shade_ball_off: absent, direct_horizontal: absent}
    flags: [{variables: [ghi, dhi], bad: [0.99, 1]}]
  - name: Without dni, two days of dhi above ghi are too few
    variables: [ghi, dhi]
    changes:
      - {variables: [ghi], from: 2023-06-03, copy: dhi}
      - {variables: [dhi], from: 2023-06-03, copy: ghi}
    expect: {swapped_columns: absent}

  - name: The dni column holds the beam on a level surface
    changes: [{variables: [dni], plane: {tilt: 0, azimuth: 0}}]
    expect: {direct_horizontal: {variables: [dni]}, swapped_columns: absent, closure_bias: absent, wrong_unit: absent}
  - name: Under overcast there is no beam to tell by
    sky: overcast
    changes: [{variables: [dni], plane: {tilt: 0, azimuth: 0}}]
    expect: {direct_horizontal: absent}
  - name: A pyrheliometer that reads a fifth too low
    days: 8
    changes: [{variables: [dni], multiply: 0.8}]
    expect: {closure_bias: drawn, direct_horizontal: absent, wrong_unit: absent}
  - name: One day on which dni seems to be level does not outweigh three weeks
    days: 21
    changes: [{variables: [dni], from: 2023-06-21, plane: {tilt: 0, azimuth: 0}}]
    expect: {direct_horizontal: absent}
