# Run by 'solqc rules test'. The rows are minutes from noon on 1 June 2023.
examples:
  - name: A doubt, and a spike that was real
    station:
      operator_log:
        - {variables: [ghi], from: 2023-06-01T12:00Z, to: 2023-06-01T12:03Z, reason: birds}
        - {variables: [ghi], from: 2023-06-01T12:01Z, to: 2023-06-01T12:02Z, verdict: suspect, reason: perhaps a bird}
        - {variables: [ghi], from: 2023-06-01T12:02Z, to: 2023-06-01T12:03Z, verdict: good, reason: no bird after all}
    rows:
      - {ghi: 900, expect: {operator_doubt: passed, ghi_flag: bad}}
      - {ghi: 900, expect: {operator_doubt: failed, ghi_flag: suspect}}
      - {ghi: 900, expect: {operator_log: failed, ghi_flag: good}}
  - name: No doubt without a log
    rows:
      - {ghi: 900, expect: {operator_doubt: untested}}
