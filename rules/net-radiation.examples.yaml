# Run by 'solqc rules test'. The rows are minutes from noon on 1 June 2023 at 45 N.
examples:
  - name: The balance at noon
    rows:
      - {net_radiation: 700, expect: {net_radiation.possible: passed}}
      - {net_radiation: 2500, expect: {net_radiation.possible: failed}}
      - {net_radiation: -401, expect: {net_radiation.possible: failed}}
      - {net_radiation: ~, expect: {net_radiation.possible: untested}}
  - name: The balance at midnight
    time: 2023-06-01T00:00Z
    rows:
      - {net_radiation: 200, expect: {net_radiation.possible: passed}}
      - {net_radiation: 201, expect: {net_radiation.possible: failed}}
