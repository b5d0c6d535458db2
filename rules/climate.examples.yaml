# Run by 'solqc rules test'. Unless an example says otherwise, its rows are minutes from noon on 1 June 2023 at 45 N.
examples:
  - name: Unfitted limits
    rows:
      - {ghi: 900, dni: 850, dhi: 110, gri: 200, expect: {ghi.climate: untested, dni.climate: untested, dhi.climate: untested, gri.climate: untested}}
      - {temp_air: 20, expect: {temp_air.climate: untested}}
  - name: Fitted curves
    parameters: {climate.step_minutes: 1, ghi.climate.factor: 1, dni.climate.factor: 0.8, dhi.climate.factor: 0.5, gri.climate.factor: 0.3}
    rows:
      - {ghi: 900, dni: 850, dhi: 110, gri: 200, expect: {ghi.climate: passed, dni.climate: passed, dhi.climate: passed, gri.climate: passed}}
      - {ghi: 1300, dni: 1100, dhi: 700, gri: 500, expect: {ghi.climate: failed, dni.climate: failed, dhi.climate: failed, gri.climate: failed}}
  - name: A fitted range
    parameters: {climate.step_minutes: 1, temp_air.climate.min: 2, temp_air.climate.max: 36}
    rows:
      - {temp_air: 20, expect: {temp_air.climate: passed}}
      - {temp_air: -5, expect: {temp_air.climate: failed}}
  - name: Diffuse below that of pure air
    rows:
      - {ghi: 900, dhi: 60, expect: {dhi.rayleigh: passed}}
      - {ghi: 900, dhi: 45, expect: {dhi.rayleigh: failed}}
      - {ghi: 55, dhi: 45, expect: {dhi.rayleigh: untested}}
