# Run by 'solqc rules test'. Unless an example says otherwise, it has hours from 1 January 2023 at 15 S, 0 E.
profile: ../../profiles/recommended.yaml
time: 2023-01-01
step: 1h
station: {lat: -15}
days: 181
variables: [ghi]
examples:
  - name: Water under the dome makes some hours far too bright
    changes: [{from: 2023-03, to: 2023-05, share: 0.25, multiply: 1.6}]
    expect: {erratic: {variables: [ghi], start: [2023-02-25, 2023-03-10], end: [2023-05-20, 2023-06-05]}}
    flags: [{from: 2023-04, to: 2023-04, good: 0}, {to: 2023-01, good: [0.99, 1]}]
  - name: One hour in a hundred is too bright
    changes: [{from: 2023-03, to: 2023-05, share: 0.01, multiply: 1.6}]
    expect: {erratic: absent}
  - name: A loose cable gives light by night
    changes: [{from: 2023-03, to: 2023-05, hours: [20, 4], share: 0.2, lasting: 3h, add: 500, noise: 50}]
    expect: {erratic: {variables: [ghi]}, night_offset: absent}
  - name: A sensor that freezes from noon to noon is bright by night too
    changes:
      - {from: 2023-03-10T12:00, to: 2023-03-11T12:00, set: 750}
      - {from: 2023-03-16T12:00, to: 2023-03-17T12:00, set: 700}
      - {from: 2023-03-22T12:00, to: 2023-03-23T12:00, set: 650}
      - {from: 2023-03-26T12:00, to: 2023-03-27T12:00, set: 600}
    expect: {erratic: absent, frozen: {variables: [ghi]}}
  - name: Every night is equally bright
    changes: [{from: 2023-03, to: 2023-05, add: 40}]
    expect: {erratic: absent, night_offset: {offset: [35, 45]}}
  - name: A clock that is four hours late gives light by night too
    changes: [{from: 2023-03, to: 2023-05, shift: 240}]
    expect: {erratic: absent, clock_offset: {minutes: [230, 250]}}
  - name: A barometer swings
    variables: [pressure]
    changes: [{from: 2023-03, to: 2023-05, noise: 2}]
    expect: {erratic: {variables: [pressure], start: [2023-02-27, 2023-03-03], end: [2023-05-29, 2023-06-02]}}
  - name: It swings only a little
    variables: [pressure]
    changes: [{from: 2023-03, to: 2023-05, noise: 0.7}]
    expect: {erratic: absent}
  - name: A thermometer jumps
    variables: [temp_air]
    changes: [{from: 2023-03, to: 2023-05, share: 0.05, add: 14}]
    expect: {erratic: {variables: [temp_air]}}
