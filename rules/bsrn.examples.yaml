# Run by 'solqc rules test'. Unless an example says otherwise, its rows are minutes from noon on 1 June 2023 at 45 N.
examples:
  - name: Global under a high sun
    rows:
      - {ghi: 900, expect: {ghi.possible: passed, ghi.rare: passed, ghi_flag: good}}
      - {ghi: 1600, expect: {ghi.possible: passed, ghi.rare: failed, ghi_flag: suspect}}
      - {ghi: 2000, expect: {ghi.possible: failed, ghi_flag: bad}}
      - {ghi: ~, expect: {ghi.possible: untested, ghi.rare: untested, ghi_flag: missing}}
  - name: Direct normal
    rows:
      - {dni: 900, expect: {dni.possible: passed, dni.rare: passed}}
      - {dni: 1400, expect: {dni.possible: failed, dni.rare: failed}}
      - {dni: ~, expect: {dni.possible: untested, dni.rare: untested}}
  - name: A night offset in diffuse
    time: 2023-06-01T00:00Z
    rows:
      - {dhi: -2, expect: {dhi.possible: passed, dhi.rare: passed}}
      - {dhi: -3, expect: {dhi.possible: passed, dhi.rare: failed}}
      - {dhi: -5, expect: {dhi.possible: failed}}
      - {dhi: ~, expect: {dhi.possible: untested, dhi.rare: untested}}
  - name: Reflected
    rows:
      - {gri: 200, ghi: 900, expect: {gri.possible: passed, gri.rare: passed, gri_vs_sum: passed}}
      - {gri: 1600, ghi: 900, expect: {gri.possible: failed, gri.rare: failed, gri_vs_sum: failed}}
      - {gri: 60, ghi: 40, expect: {gri_vs_sum: untested}}
      - {gri: ~, expect: {gri.possible: untested, gri.rare: untested}}
  - name: Downward longwave
    rows:
      - {lwd: 330, temp_air: 15, expect: {lwd.possible: passed, lwd.rare: passed, lwd_vs_air: passed}}
      - {lwd: 720, temp_air: 15, expect: {lwd.possible: failed, lwd.rare: failed, lwd_vs_air: failed}}
      - {temp_air: 15, expect: {lwd.possible: untested, lwd.rare: untested, lwd_vs_air: untested}}
  - name: Upward longwave
    rows:
      - {lwu: 420, lwd: 330, temp_air: 15, expect: {lwu.possible: passed, lwu.rare: passed, lwu_vs_air: passed, lwd_vs_lwu: passed}}
      - {lwu: 30, lwd: 330, temp_air: 15, expect: {lwu.possible: failed, lwu.rare: failed, lwu_vs_air: failed, lwd_vs_lwu: failed}}
      - {lwd: 330, temp_air: 15, expect: {lwu.possible: untested, lwu.rare: untested, lwu_vs_air: untested, lwd_vs_lwu: untested}}
  - name: The three components
    rows:
      - {ghi: 800, dni: 760, dhi: 100, expect: {closure: passed, diffuse_ratio: passed}}
      - {ghi: 300, dni: 0, dhi: 400, expect: {closure: failed, diffuse_ratio: failed}}
      - {ghi: 30, dni: 0, dhi: 40, expect: {closure: untested, diffuse_ratio: untested}}
