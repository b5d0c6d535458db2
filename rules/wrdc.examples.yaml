# Run by 'solqc rules test'. The rows are days from 1 June 2023 at 45 N, which have 15.2 hours of sun.
step: 1d
examples:
  - name: Diffuse against global
    rows:
      - {ghi: 150, dhi: 150, expect: {diffuse_exceeds_global: passed, dhi_flag: 0}}
      - {ghi: 150, dhi: 151, expect: {diffuse_exceeds_global: failed, dhi_flag: 8}}
      - {dhi: 151, expect: {diffuse_exceeds_global: untested, ghi_flag: 2}}
  - name: Sunshine against the length of the day
    rows:
      - {sunshine_duration: 15.5, expect: {sunshine_duration.possible: passed}}
      - {sunshine_duration: 16, expect: {sunshine_duration.possible: failed, sunshine_duration_flag: 9}}
      - {sunshine_duration: ~, expect: {sunshine_duration.possible: untested}}
