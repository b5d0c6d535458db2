# Run by 'solqc rules test'. Unless an example says otherwise, it has 10-minute means from 1 June 2023 at 45 N, 0 E.
profile: ../../profiles/recommended.yaml
days: 10
sky: [clear, broken, clear, overcast]
variables: [ghi, dni, dhi, temp_air, relative_humidity]
examples:
  - name: Snow lies on the ghi dome for two days of frost
    time: 2023-02-01
    station: {alt: 1500}
    changes: [{variables: [ghi], from: 2023-02-05, to: 2023-02-06, multiply: 0.3}]
    expect:
      snow: {variables: [ghi], start: 2023-02-05, end: 2023-02-06}
      dew_or_frost: absent
      shade_ball_off: absent
    flags:
      - {variables: [ghi], changed: true, elevation: [10, 90], bad: [0.95, 1]}
      - {variables: [dni, dhi], good: [0.97, 1]}
  - name: The same loss in June is no snow
    changes: [{variables: [ghi], from: 2023-06-05, to: 2023-06-06, multiply: 0.3}]
    expect: {snow: absent}
  - name: Frost that melts in the morning is no snow
    time: 2023-03-01
    station: {alt: 1500}
    changes: [{variables: [ghi], from: 2023-03-05T06:00, to: 2023-03-05T09:30, multiply: 0.5}]
    expect: {dew_or_frost: {variables: [ghi]}, snow: absent}

  - name: Dew on the ghi dome dries by eight
    changes:
      - {variables: [ghi], from: 2023-06-05T04:00, to: 2023-06-05T08:00, multiply: [1.5, 1.2]}
      - {variables: [relative_humidity], from: 2023-06-05T02:00, to: 2023-06-05T07:00, set: 98, noise: 0.3}
    expect: {dew_or_frost: {variables: [ghi], start: 2023-06-05}, tilt: absent}
    flags:
      - {variables: [ghi], changed: true, elevation: [10, 90], good: [0, 0.05]}
      - {variables: [dni, dhi], good: [0.99, 1]}
  - name: The same morning in dry air
    changes:
      - {variables: [ghi], from: 2023-06-05T04:00, to: 2023-06-05T08:00, multiply: [1.5, 1.2]}
      - {variables: [relative_humidity], multiply: 0.7}
    expect: {dew_or_frost: absent}
  - name: A dhi that falls to zero on a frosty afternoon is not wet
    time: 2023-02-01
    station: {alt: 1500}
    changes: [{variables: [dhi], from: 2023-02-05T13:00, to: 2023-02-05T17:00, set: 0}]
    expect: {dropout: {variables: [dhi]}, dew_or_frost: absent, snow: absent}

  - name: The shade ball lets most of the beam through for three days
    changes: [{variables: [dhi], from: 2023-06-05, to: 2023-06-07, beam: 0.7}]
    expect:
      shade_ball_off: {variables: [dhi], start: 2023-06-05, end: 2023-06-07}
      tracker_off: absent
      swapped_columns: absent
    flags:
      - {variables: [dhi], from: 2023-06-05, to: 2023-06-05, elevation: [10, 90], bad: [0.95, 1]}
      - {variables: [ghi, dni], good: [0.97, 1]}
  - name: It leaks around noon on every day
    days: 20
    changes: [{variables: [dhi], from: 2023-06-05, hours: [10, 14], beam: 0.3}]
    expect: {shade_ball_off: drawn, tilt: absent}
  - name: It slips for two hours
    changes: [{variables: [dhi], from: 2023-06-05T11:00, to: 2023-06-05T13:00, beam: 0.7}]
    expect: {shade_ball_off: absent}
  - name: A shadow of some minutes does not excuse it
    days: 20
    changes:
      - {variables: [dhi], hours: [9.5, 13], beam: 0.5}
      - {variables: [ghi, dni], azimuth: [270, 274], beam: 0}
    expect: {shade_ball_off: drawn, shading: drawn, tilt: absent}

  - name: ghi is at 10 W/m2 while the others give a thousand
    changes: [{variables: [ghi], from: 2023-06-05T10:00, to: 2023-06-05T14:00, set: 10, noise: 1}]
    expect: {dropout: {variables: [ghi]}, snow: absent}
    flags: [{variables: [ghi], changed: true, bad: 1}, {variables: [dni, dhi], good: [0.99, 1]}]
  - name: Frost lies on the ghi dome and on the pyrheliometer
    time: 2023-03-01
    station: {alt: 1500}
    changes:
      - {variables: [ghi], from: 2023-03-05T06:00, to: 2023-03-05T09:00, multiply: 1.5}
      - {variables: [dni], from: 2023-03-05T06:00, to: 2023-03-05T09:00, multiply: 0.3}
    expect: {dew_or_frost: drawn}
    flags: [{variables: [ghi, dni], changed: true, elevation: [10, 90], good: 0}, {variables: [dhi], good: [0.99, 1]}]
