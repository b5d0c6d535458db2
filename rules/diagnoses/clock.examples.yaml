# Run by 'solqc rules test'. Unless an example says otherwise, it has 10-minute means from 1 June 2023 at 45 N, 0 E.
profile: ../../profiles/recommended.yaml
variables: [ghi]
examples:
  - name: Stamps that are an hour late
    days: 7
    changes: [{shift: 60}]
    expect: {clock_offset: {minutes: [55, 65]}, clock_drift: absent, clock_jump: absent}
  - name: Stamps that are 6 minutes late
    days: 7
    step: 2min
    sky: clear
    changes: [{shift: 6}]
    expect: {clock_offset: absent}
  - name: Cloud on every afternoon moves the light, and not the clock
    days: 14
    sky: clear
    changes: [{hours: [13, 21], beam: 0}]
    expect: {clock_offset: absent}

  - name: A clock that gains 90 seconds a day
    days: 30
    changes: [{shift: [0, 45]}]
    expect: {clock_drift: {minutes_per_day: [1.3, 1.7]}, clock_offset: absent, clock_jump: absent}
  - name: A clock that gains a quarter of an hour in all
    days: 30
    changes: [{shift: [-7, 7]}]
    expect: {clock_drift: absent}

  - name: A logger that goes over to daylight saving
    time: 2023-03-16
    days: 20
    changes: [{from: 2023-03-26, shift: 60}]
    expect:
      clock_jump: {minutes: [55, 65], start: 2023-03-26}
      clock_offset: {minutes: [55, 65], start: 2023-03-26}
      clock_drift: absent
  - name: A clock that is put forward by 21 minutes
    days: 20
    sky: clear
    changes: [{from: 2023-06-11, shift: 21}]
    expect: {clock_jump: absent}
