# Run by 'solqc rules test'. The rows are minutes from noon on 1 June 2023 at 45 N.
examples:
  - name: A tracker that stops
    rows:
      - {ghi: 900, dni: 850, dhi: 110, expect: {tracker_off: passed}}
      - {ghi: 900, dni: 2, dhi: 895, expect: {tracker_off: failed, dni_flag: suspect, dhi_flag: suspect}}
      - {ghi: 300, dni: 2, dhi: 295, expect: {tracker_off: passed}}
      - {ghi: 900, dhi: 895, expect: {tracker_off: untested}}
