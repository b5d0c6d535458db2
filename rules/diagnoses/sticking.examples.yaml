# Run by 'solqc rules test'. Unless an example says otherwise, it has hours from 1 January 2023 at 45 N, 0 E.
profile: ../../profiles/recommended.yaml
time: 2023-01-01
step: 1h
days: 365
variables: [wind_speed]
examples:
  - name: The cups stand still for hours at a time
    changes: [{from: 2023-04, to: 2023-08, share: 0.4, lasting: 6h, set: 0}]
    expect: {sticking: {start: [2023-03-25, 2023-04-10], end: [2023-08-20, 2023-09-05]}}
    flags: [{from: 2023-05, to: 2023-07, good: 0}, {from: 2023-10, good: [0.99, 1]}]
  - name: They stand still for days at a time, which is still one fault
    changes: [{from: 2023-04, to: 2023-10, share: 0.6, lasting: 4d, set: 0}]
    expect: {sticking: {variables: [wind_speed]}, dead_sensor: absent}
  - name: One midday hour in eight is calm
    changes: [{from: 2023-04, to: 2023-08, share: 0.1, set: 0}]
    expect: {sticking: absent}
  - name: Every night is calm
    changes: [{hours: [19, 7], set: 0}]
    expect: {sticking: absent}
  - name: A sheltered site is calm at a third of its middays, all year
    changes: [{share: 0.33, set: 0}]
    expect: {sticking: absent}
  - name: Cups that never turn are dead
    changes: [{from: 2023-04, to: 2023-08, set: 0}]
    expect: {sticking: absent, dead_sensor: {start: 2023-04}}
