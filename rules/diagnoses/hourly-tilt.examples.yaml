# Run by 'solqc rules test'. Unless an example says otherwise, it has hours from 1 January 2023 at 15 S, 0 E.
profile: ../../profiles/recommended.yaml
time: 2023-01-01
step: 1h
station: {lat: -15}
days: 243
variables: [ghi]
examples:
  - name: The mast leans 15 degrees to the east for four months
    changes: [{from: 2023-03, to: 2023-06, plane: {tilt: 15, azimuth: 90}}]
    expect:
      tilt: {degrees: [11, 19], towards: [85, 95], start: [2023-02-22, 2023-03-10]}
      shading: absent
      erratic: absent
  - name: Five degrees do not show in ghi alone
    changes: [{from: 2023-03, to: 2023-06, plane: {tilt: 5, azimuth: 90}}]
    expect: {tilt: absent}
