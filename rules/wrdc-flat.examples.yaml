# Run by 'solqc rules test'. The rows are hours of 1 June 2023 at 45 N.
step: 1h
time: 2023-06-01T08:00Z
examples:
  - name: Three equal hours can be chance
    rows:
      - {ghi: 500, dni: 600, dhi: 100, gri: 90, repeat: 3, expect: {ghi.flat: passed, dni.flat: passed, dhi.flat: passed, gri.flat: passed}}
      - {ghi: ~, expect: {ghi.flat: untested, dni.flat: untested, dhi.flat: untested, gri.flat: untested}}
  - name: Five cannot
    rows:
      - {ghi: 500, dni: 600, dhi: 100, gri: 90, repeat: 5, expect: {ghi.flat: failed, dni.flat: failed, dhi.flat: failed, gri.flat: failed, ghi_flag: 7}}
  - name: Under cloud the beam rests
    rows:
      - {dni: 0, repeat: 9, expect: {dni.flat: passed}}
