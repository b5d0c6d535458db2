# Run by 'solqc rules test'. Unless an example says otherwise, it has hours from 1 June 2023 at 45 N, 0 E.
profile: ../../profiles/recommended.yaml
step: 1h
days: 70
variables: [ghi]
examples:
  - name: ghi reads half for five weeks that fill no calendar month
    sky: [clear, clear, broken]
    changes: [{from: 2023-06-12, to: 2023-07-20, multiply: 0.5}]
    expect: {low_sensitivity: {factor: [0.45, 0.55], start: 2023-06-12, end: 2023-07-20}}
    flags: [{changed: true, elevation: [10, 90], bad: 1}, {from: 2023-07-21, bad: 0}]
  - name: Two weeks of half the light may be the weather
    sky: [clear, clear, broken]
    changes: [{from: 2023-06-12, to: 2023-06-25, multiply: 0.5}]
    expect: {low_sensitivity: absent}
  - name: A week with a tenth of the light is not
    days: 20
    changes: [{from: 2023-06-14, multiply: 0.1}]
    expect: {low_sensitivity: {start: 2023-06-14}}
  - name: Five such days may be
    days: 18
    changes: [{from: 2023-06-14, multiply: 0.1}]
    expect: {low_sensitivity: absent}
  - name: Weeks of overcast are no loss
    days: 28
    sky: overcast
    expect: {low_sensitivity: absent}
  - name: Nor is a darkness that the reference shares
    days: 20
    changes: [{from: 2023-06-14, multiply: 0.1}]
    reference: {variables: [ghi], changes: [{from: 2023-06-14, multiply: 0.1}]}
    expect: {low_sensitivity: absent}
  - name: A pyranometer that gives nothing is dead
    days: 25
    changes: [{from: 2023-06-14, set: 0}]
    expect: {low_sensitivity: absent, dead_sensor: drawn}
