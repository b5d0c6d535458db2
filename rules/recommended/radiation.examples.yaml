# Run by 'solqc rules test'. Unless they say otherwise, the rows are minutes from noon on 1 June 2023 at 45 N.
examples:
  - name: A thermopile's offset at night
    time: 2023-06-01T00:00Z
    rows:
      - {ghi: -8, dni: -1, dhi: 15, expect: {night: passed, ghi_flag: good, dni_flag: good}}
      - {ghi: -16, dni: 16, dhi: 0, expect: {night: failed, ghi.rare: failed, dni_flag: suspect, dhi_flag: good}}
      - {ghi: -31, poa_global: 31, expect: {ghi_flag: bad, poa_global.possible: failed}}
  - name: An hour against the clear sky
    step: 1h
    rows:
      - {ghi: 1100, poa_global: 1150, expect: {ghi.clear_sky: passed, poa_global.possible: passed, night: untested}}
      - {ghi: 1400, expect: {ghi.clear_sky: failed, poa_global.possible: untested}}
      - {ghi: ~, expect: {ghi.clear_sky: untested}}
  - name: A day's means
    step: 1d
    rows:
      - {ghi: 350, dni: 450, dhi: 60, gri: 70, lwd: 330, lwu: 420, expect: {ghi_flag: good, dni_flag: good, dhi_flag: good, gri_flag: good, lwd_flag: good, lwu_flag: good}}
      - {ghi: 500, dni: 800, dhi: 400, gri: 450, lwd: 12240, lwu: 0, expect: {ghi_flag: bad, dni_flag: bad, dhi_flag: bad, gri_flag: bad, lwd_flag: bad, lwu_flag: bad}}
  - name: A spike in a steady overcast
    rows:
      - {ghi: 200, repeat: 12}
      - {ghi: 800, expect: {ghi.spike: failed}}
      - {ghi: 205, repeat: 12, expect: {ghi.spike: passed}}
      - {ghi: ~, expect: {ghi.spike: untested}}
  - name: A gap in the clouds
    rows:
      - {ghi: 200, repeat: 11}
      - {ghi: 320}
      - {ghi: 800, expect: {ghi.spike: passed}}
      - {ghi: 205, repeat: 12}
