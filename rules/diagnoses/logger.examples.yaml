# Run by 'solqc rules test'. Unless an example says otherwise, it has 10-minute means from 1 June 2023 at 45 N, 0 E.
profile: ../../profiles/recommended.yaml
days: 4
examples:
  - name: The logger repeats its last values for two hours
    changes: [{from: 2023-06-02T09:00, to: 2023-06-02T11:00, bridge: flat}]
    sky: broken
    expect: {frozen: {variables: [ghi, dni, dhi], start: 2023-06-02}, interpolated: absent, clipping: absent}
    flags:
      - {changed: true, bad: 1}
      - {changed: false, bad: [0, 0.01]}
  - name: It repeats them for 25 minutes
    step: 1min
    days: 2
    changes: [{from: 2023-06-02T09:00, to: 2023-06-02T09:25, bridge: flat}]
    sky: clear
    expect: {frozen: absent}
  - name: A thermometer sticks for 8 hours
    variables: [ghi, temp_air]
    changes: [{variables: [temp_air], from: 2023-06-02T06:00, to: 2023-06-02T14:00, bridge: flat}]
    expect: {frozen: {variables: [temp_air]}, dead_sensor: absent}

  - name: ghi is zero for two hours
    sky: clear
    changes: [{variables: [ghi], from: 2023-06-02T10:00, to: 2023-06-02T12:00, set: 0}]
    expect: {dropout: {variables: [ghi], start: 2023-06-02}, frozen: absent, dead_sensor: absent}
    flags:
      - {variables: [ghi], changed: true, bad: 1}
      - {variables: [dni, dhi], good: [0.99, 1]}
  - name: A thunderstorm slowly takes nearly all the light
    variables: [ghi]
    sky: overcast
    changes:
      - {from: 2023-06-02T14:00, to: 2023-06-02T15:00, multiply: [1, 0.02]}
      - {from: 2023-06-02T15:00, to: 2023-06-02T15:30, multiply: 0.02}
      - {from: 2023-06-02T15:30, to: 2023-06-02T16:30, multiply: [0.02, 1]}
    expect: {dropout: absent}

  - name: A gap of four hours is bridged by a line
    sky: broken
    changes: [{from: 2023-06-02T09:00, to: 2023-06-02T13:00, bridge: line}]
    expect: {interpolated: {variables: [ghi, dni, dhi], start: 2023-06-02}, frozen: absent}
    flags: [{variables: [ghi], changed: true, good: 0}]
  - name: A line of 40 minutes
    sky: broken
    changes: [{from: 2023-06-02T09:00, to: 2023-06-02T09:40, bridge: line}]
    expect: {interpolated: absent}
  - name: A cloudless morning is nearly straight by itself
    step: 1min
    days: 2
    sky: clear
    expect: {interpolated: absent, frozen: absent}

  - name: A day is filled with the one before
    sky: broken
    changes: [{from: 2023-06-03, to: 2023-06-03, shift: 1440}]
    expect: {copied_day: {variables: [ghi, dni, dhi], start: 2023-06-03, end: 2023-06-03}}
    flags:
      - {from: 2023-06-03, to: 2023-06-03, elevation: [5, 90], bad: 1}
      - {to: 2023-06-02, bad: 0}
  - name: Two hours are filled from the day before
    sky: broken
    changes: [{from: 2023-06-03T10:00, to: 2023-06-03T12:00, shift: 1440}]
    expect: {copied_day: absent}
  - name: Cloudless days are much alike
    sky: clear
    expect: {copied_day: absent, clipping: absent}

  - name: The channel of ghi ends at 800 W/m2
    sky: [clear, broken]
    days: 6
    changes: [{variables: [ghi], cap: 800}]
    expect:
      clipping: {variables: [ghi], ceiling: [799, 801]}
      frozen: absent
      copied_day: absent
      shade_ball_off: absent
    flags: [{variables: [ghi], changed: true, good: 0}]
  - name: Only two days reach the ceiling
    sky: [clear, overcast]
    changes: [{variables: [ghi], cap: 800}]
    expect: {clipping: absent}
