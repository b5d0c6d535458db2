# Run by 'solqc rules test'. Unless an example says otherwise, it has hours from 1 January 2023 at 15 S, 0 E.
profile: ../../profiles/recommended.yaml
time: 2023-01-01
step: 1h
station: {lat: -15}
days: 730
variables: [ghi]
examples:
  - name: A tree in the north-west shades the afternoons of each winter
    changes: [{azimuth: [295, 320], elevation: [0, 40], beam: 0}]
    expect: {shading: {azimuth: [295, 320]}, tilt: absent, clock_offset: absent}
    flags: [{hours: [8, 13], good: [0.99, 1]}]
  - name: Clouds take the beam on three afternoons in four
    changes: [{hours: [14, 19], share: 0.75, lasting: 1d, beam: 0}]
    expect: {shading: absent, tilt: absent}
  - name: Stamps that are 40 minutes early darken the evenings too
    days: 181
    changes: [{shift: -40}]
    expect: {shading: absent, tilt: absent, clock_offset: {minutes: [-46, -34]}}
