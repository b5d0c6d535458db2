# Run by 'solqc rules test'. Unless an example says otherwise, it has 10-minute means from 1 June 2023 at 45 N, 0 E.
profile: ../../profiles/recommended.yaml
days: 14
sky: [clear, clear, broken]
examples:
  - name: A mast in the south-east
    changes: [{variables: [ghi, dni], azimuth: [110, 118], beam: 0}]
    expect: {shading: {variables: [ghi, dni], azimuth: [111, 117], width: [5, 11]}, tilt: absent, tracker_off: absent}
    flags:
      - {variables: [ghi, dni], changed: true, good: [0, 0.1]}
      - {variables: [ghi, dni], changed: false, good: [0.97, 1]}
  - name: The same mast, with ghi alone
    variables: [ghi]
    changes: [{azimuth: [110, 118], beam: 0}]
    expect: {shading: {azimuth: [111, 117]}, dropout: absent}
  - name: A crane that stands there for three days
    step: 5min
    days: 8
    sky: clear
    changes: [{variables: [ghi, dni], from: 2023-06-04, to: 2023-06-06, azimuth: [110, 118], beam: 0}]
    expect: {shading: absent}
  - name: Passing clouds take the beam anywhere
    days: 30
    sky: broken
    expect: {shading: absent}
  - name: A wet dome dims ghi at one place in the sky too
    variables: [ghi, dni, dhi, temp_air, relative_humidity]
    sky: clear
    changes:
      - {variables: [ghi], from: 2023-06-04, to: 2023-06-09, hours: [4, 7.5], multiply: 0.7}
      - {variables: [relative_humidity], from: 2023-06-04, to: 2023-06-09, hours: [2, 7], set: 98, noise: 0.3}
    expect: {dew_or_frost: drawn, shading: absent}
