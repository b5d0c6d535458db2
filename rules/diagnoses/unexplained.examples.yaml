# Run by 'solqc rules test'. Unless an example says otherwise, it has 10-minute means from 1 June 2023 at 45 N, 0 E.
profile: ../../profiles/recommended.yaml
days: 30
sky: [clear, broken, clear, overcast]
examples:
  - name: ghi is a fifth too high on the afternoons of ten days
    changes: [{variables: [ghi], from: 2023-06-11, to: 2023-06-20, hours: [13, 20], multiply: 1.2}]
    expect:
      unexplained: {start: 2023-06-11, end: 2023-06-20}
      tilt: absent
      calibration_step: absent
  - name: The same on three days
    changes: [{variables: [ghi], from: 2023-06-11, to: 2023-06-13, hours: [13, 20], multiply: 1.2}]
    expect: {unexplained: absent}
  - name: A leaking shade ball explains the disagreement
    changes: [{variables: [dhi], from: 2023-06-11, to: 2023-06-20, hours: [9, 13], beam: 0.4}]
    expect: {unexplained: absent, shade_ball_off: drawn, tilt: absent, soiling: absent}
