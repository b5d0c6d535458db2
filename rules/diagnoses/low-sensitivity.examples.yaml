# Run by 'solqc rules test'. Unless an example says otherwise, it has hours from 1 January 2023 at 15 S, 0 E.
profile: ../../profiles/recommended.yaml
time: 2023-01-01
step: 1h
station: {lat: -15}
days: 365
variables: [ghi]
examples:
  - name: ghi reads half of the truth for four months
    changes: [{from: 2023-05-10, to: 2023-09-10, multiply: 0.5}]
    expect:
      low_sensitivity: {factor: [0.45, 0.55], start: [2023-05-05, 2023-05-15], end: [2023-09-05, 2023-09-15]}
      wrong_unit: absent
    flags:
      - {changed: true, elevation: [10, 90], bad: [0.9, 1]}
      - {to: 2023-04, good: [0.99, 1]}
  - name: A loss of a fifth is suspect, and not bad
    changes: [{from: 2023-05, to: 2023-08, multiply: 0.8}]
    expect: {low_sensitivity: {factor: [0.75, 0.85]}}
    flags: [{from: 2023-06, to: 2023-07, suspect: 1}]
  - name: A loss of 8 % does not show in ghi alone
    changes: [{from: 2023-05, to: 2023-08, multiply: 0.92}]
    expect: {low_sensitivity: absent}
  - name: A fifth less for five weeks may be the weather
    changes: [{from: 2023-05-01, to: 2023-06-04, multiply: 0.8}]
    expect: {low_sensitivity: absent}
  - name: Days that are a quarter too dark for a year
    step: 1d
    days: 1095
    changes: [{from: 2024, to: 2024, multiply: 0.75}]
    expect: {low_sensitivity: {factor: [0.7, 0.8], start: [2023-12, 2024-01], end: [2024-12, 2025-01]}}
  - name: A column in kW/m2 has not lost its sensitivity
    days: 120
    changes: [{multiply: 0.001}]
    expect: {low_sensitivity: absent, wrong_unit: drawn}
  - name: Smoke dims the reference as much
    changes: [{from: 2023-05, to: 2023-08, multiply: 0.7}]
    reference: {variables: [ghi], changes: [{from: 2023-05, to: 2023-08, multiply: 0.7}]}
    expect: {low_sensitivity: absent}
