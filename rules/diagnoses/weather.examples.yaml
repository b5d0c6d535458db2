# Run by 'solqc rules test'. Unless an example says otherwise, it has hours from 1 June 2023 at 45 N, 0 E.
profile: ../../profiles/recommended.yaml
step: 1h
days: 40
variables: [temp_air, relative_humidity, pressure]
examples:
  - name: A thermometer is 10 K too warm for a day
    reference: {variables: [temp_air], changes: [{add: -2}]}
    changes: [{variables: [temp_air], from: 2023-07-03, to: 2023-07-03, add: 10}]
    expect: {reference_departure: {variables: [temp_air], start: 2023-07-03, difference: [9, 11]}}
    flags: [{variables: [temp_air], from: 2023-07-03, to: 2023-07-03, good: 0}, {to: 2023-06, good: [0.99, 1]}]
  - name: A neighbour on a mountain is always colder, and has less pressure
    reference: {variables: [temp_air, pressure], changes: [{add: -12}]}
    expect: {reference_departure: absent}
  - name: A barometer slips by 8 hPa
    reference: {variables: [pressure]}
    changes: [{variables: [pressure], from: 2023-07-05, add: -8}]
    expect: {reference_departure: {variables: [pressure], start: 2023-07-05}, sea_level_pressure: absent}
  - name: A thermometer that has stopped is named for that, and not for its distance from the reference
    reference: {variables: [temp_air]}
    changes: [{variables: [temp_air], from: 2023-07-01, to: 2023-07-06, set: -5}]
    expect: {dead_sensor: drawn, reference_departure: absent}
  - name: The pressure at 1500 m is that of the sea
    station: {lat: 45, lon: 0, alt: 1500}
    changes: [{variables: [pressure], set: 1014}, {variables: [pressure], noise: 0.3}]
    expect: {sea_level_pressure: drawn}
  - name: At 100 m, nothing can tell
    changes: [{variables: [pressure], set: 1014}, {variables: [pressure], noise: 0.3}]
    expect: {sea_level_pressure: absent}
