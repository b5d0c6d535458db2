# Run by 'solqc rules test'. Unless an example says otherwise, it has 10-minute means from 1 June 2023 at 45 N, 0 E.
profile: ../../profiles/recommended.yaml
sky: [clear, broken, clear, overcast]
examples:
  - name: The ghi pyranometer leans 2 degrees to the east
    days: 20
    changes: [{variables: [ghi], plane: {tilt: 2, azimuth: 90}}]
    expect:
      tilt: {variables: [ghi], degrees: [1.6, 2.4], towards: [70, 110]}
      clock_offset: absent
      dew_or_frost: absent
      shade_ball_off: absent
  - name: It leans by 0.3 degrees
    days: 20
    changes: [{variables: [ghi], plane: {tilt: 0.3, azimuth: 90}}]
    expect: {tilt: absent}

  - name: ghi reads 6 % higher from one day on
    days: 40
    changes: [{variables: [ghi], from: 2023-06-21, multiply: 1.06}]
    expect:
      calibration_step: {variables: [ghi], factor: [1.05, 1.07], start: [2023-06-20, 2023-06-22]}
      drift: absent
      soiling: absent
  - name: The same against a twin, in days
    days: 120
    step: 1d
    variables: [ghi]
    changes: [{from: 2023-08-01, multiply: 1.06}]
    reference: {variables: [ghi], changes: [{noise: 2}]}
    expect: {calibration_step: {variables: [ghi], factor: [1.05, 1.07]}, drift: absent}
  - name: ghi reads 2.5 % higher from one day on
    days: 40
    changes: [{variables: [ghi], from: 2023-06-21, multiply: 1.025}]
    expect: {calibration_step: absent}

  - name: ghi loses 8 % in a year
    days: 365
    step: 1h
    changes: [{variables: [ghi], multiply: [1, 0.92]}]
    expect: {drift: {variables: [ghi], percent_per_year: [-9.5, -6.5]}, calibration_step: absent, soiling: absent}
  - name: ghi loses 2.5 % in a year
    days: 365
    step: 1h
    changes: [{variables: [ghi], multiply: [1, 0.975]}]
    expect: {drift: absent}

  - name: Dust gathers on the pyrheliometer, which is cleaned every 20 days
    days: 60
    changes:
      - {variables: [dni], to: 2023-06-20, multiply: [1, 0.9]}
      - {variables: [dni], from: 2023-06-21, to: 2023-07-10, multiply: [1, 0.9]}
      - {variables: [dni], from: 2023-07-11, multiply: [1, 0.9]}
    expect: {soiling: {variables: [dni], percent_per_day: [-0.6, -0.4]}, calibration_step: absent, drift: absent}
  - name: It loses only 3 % between cleanings
    days: 60
    changes:
      - {variables: [dni], to: 2023-06-20, multiply: [1, 0.97]}
      - {variables: [dni], from: 2023-06-21, to: 2023-07-10, multiply: [1, 0.97]}
      - {variables: [dni], from: 2023-07-11, multiply: [1, 0.97]}
    expect: {soiling: absent}
  - name: Dust gathers at any pace, and is cleaned when someone comes by
    days: 70
    changes:
      - {variables: [dni], to: 2023-06-08, multiply: [1, 0.88]}
      - {variables: [dni], from: 2023-06-09, to: 2023-07-10, multiply: [1, 0.9]}
      - {variables: [dni], from: 2023-07-11, to: 2023-07-16, multiply: [1, 0.98]}
      - {variables: [dni], from: 2023-07-17, multiply: [1, 0.8]}
    expect:
      soiling: {variables: [dni], start: [2023-06-01, 2023-06-02], end: [2023-08-07, 2023-08-09]}
      calibration_step: absent

  - name: A cosine error is no drift, although the sun climbs
    time: 2023-01-01
    days: 130
    changes:
      - {variables: [ghi], elevation: [0, 20], beam: 0.88}
      - {variables: [ghi], elevation: [20, 27], beam: 0.93}
      - {variables: [ghi], elevation: [27, 35], beam: 0.96}
      - {variables: [ghi], elevation: [35, 45], beam: 0.98}
    expect: {drift: absent, calibration_step: absent}
  - name: A zero that rises is no step
    days: 40
    changes: [{variables: [ghi], from: 2023-06-21, add: 12}]
    expect: {calibration_step: absent, night_offset: {variables: [ghi], start: 2023-06-21}}
  - name: A reference that leans is not the station's fault
    days: 30
    variables: [ghi]
    reference: {variables: [ghi], changes: [{plane: {tilt: 6, azimuth: 90}}]}
    expect: {tilt: absent}
  - name: A station that leans against its twin
    days: 30
    variables: [ghi]
    changes: [{plane: {tilt: 3, azimuth: 270}}]
    reference: {variables: [ghi]}
    expect: {tilt: {degrees: [2.3, 3.7], towards: [265, 275]}}
  - name: Afternoon cloud at the station alone is no lean
    days: 30
    variables: [ghi]
    changes: [{hours: [13, 20], share: 0.8, lasting: 1h, beam: 0.4}]
    reference: {variables: [ghi]}
    expect: {tilt: absent}
