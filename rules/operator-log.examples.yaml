# Run by 'solqc rules test'. The rows are minutes from noon on 1 June 2023.
examples:
  - name: A minute of cleaning
    station:
      operator_log:
        - {variables: [ghi], from: 2023-06-01T12:01Z, to: 2023-06-01T12:02Z, reason: cleaning the dome}
    rows:
      - {ghi: 900, expect: {operator_log: passed}}
      - {ghi: 400, dni: 850, expect: {operator_log: failed, ghi_flag: bad, dni_flag: untested}}
      - {ghi: 900, expect: {operator_log: passed}}
  - name: A station without a log
    rows:
      - {ghi: 900, expect: {operator_log: untested}}
