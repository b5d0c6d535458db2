# Run by 'solqc rules test'. Unless an example says otherwise, it has 10-minute means from 1 June 2023 at 45 N, 0 E.
profile: ../../profiles/recommended.yaml
days: 6
sky: [clear, broken]
examples:
  - name: ghi reads 8 W/m2 too high, day and night
    changes: [{variables: [ghi], add: 8}]
    expect: {night_offset: {variables: [ghi], offset: [7.5, 8.5]}, dead_sensor: absent}
  - name: A thermopile that cools by 1.7 W/m2
    changes: [{variables: [ghi], add: -1.7}]
    expect: {night_offset: absent}

  - name: The tracker stands still for two days
    changes:
      - {variables: [dni], from: 2023-06-03, to: 2023-06-04, beam: 0}
      - {variables: [dhi], from: 2023-06-03, to: 2023-06-04, beam: 1}
    expect: {tracker_off: {start: 2023-06-03, end: 2023-06-04}, shade_ball_off: absent, dead_sensor: absent}
    flags:
      - {variables: [dni, dhi], from: 2023-06-03, to: 2023-06-04, elevation: [5, 90], good: 0}
      - {variables: [ghi], good: [0.99, 1]}
  - name: It loses the sun for 90 minutes
    changes:
      - {variables: [dni], from: 2023-06-03T10:00, to: 2023-06-03T11:30, beam: 0}
      - {variables: [dhi], from: 2023-06-03T10:00, to: 2023-06-03T11:30, beam: 1}
    expect: {tracker_off: absent}

  - name: Under overcast, ghi freezes at a bright value
    sky: overcast
    changes: [{variables: [ghi], from: 2023-06-03T10:00, to: 2023-06-05, set: 750}]
    expect: {tracker_off: absent, dead_sensor: {variables: [ghi]}}
  - name: It freezes for three hours of an overcast day
    sky: overcast
    changes: [{variables: [ghi], from: 2023-06-03T10:00, to: 2023-06-03T13:00, set: 900}]
    expect: {tracker_off: absent, dead_sensor: absent, frozen: {variables: [ghi]}}

  - name: The pyrheliometer's cable is cut
    changes: [{variables: [dni], from: 2023-06-03, set: 0, noise: 0.3}]
    expect: {dead_sensor: {variables: [dni], start: 2023-06-03}, tracker_off: absent}
    flags: [{variables: [dni], from: 2023-06-03, to: 2023-06-05, bad: 1}]
  - name: ghi shows only the noise of its channel
    variables: [ghi]
    changes: [{from: 2023-06-03, to: 2023-06-05, set: 0, noise: 0.3}]
    expect:
      dead_sensor: {variables: [ghi], start: 2023-06-03, end: 2023-06-05}
      dropout: absent
      wrong_unit: absent
  - name: An open channel floats at 400 W/m2
    variables: [ghi]
    changes: [{from: 2023-06-03, set: 400, noise: 20}]
    expect: {dead_sensor: {variables: [ghi]}, night_offset: absent}
  - name: An anemometer rests for two days of calm
    variables: [ghi, wind_speed]
    changes: [{variables: [wind_speed], from: 2023-06-03, to: 2023-06-04, set: 0}]
    expect: {dead_sensor: absent}
  - name: A week without sun leaves dni at zero
    sky: overcast
    days: 7
    expect: {dead_sensor: absent, tracker_off: absent}

  - name: ghi reads 6 % too high from the start
    days: 8
    changes: [{variables: [ghi], multiply: 1.06}]
    expect: {closure_bias: {factor: [1.05, 1.07]}, calibration_step: absent, tilt: absent}
  - name: ghi reads 3 % too high
    days: 8
    changes: [{variables: [ghi], multiply: 1.03}]
    expect: {closure_bias: absent}
  - name: A clock that is late spoils no closure
    days: 8
    changes: [{shift: 40}]
    expect: {clock_offset: drawn, closure_bias: absent, tilt: absent}
