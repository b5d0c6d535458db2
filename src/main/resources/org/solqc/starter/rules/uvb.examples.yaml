# Run by 'solqc rules test', which finds this file because it is named after uvb.drl.
# Unless an example says otherwise, its rows are minutes from noon on 1 June 2023 at 45 N.
examples:
  - name: By day
    rows:
      - {uvb: 1.5, expect: {uvb.possible: passed, uvb_flag: good}}
      - {uvb: 5, expect: {uvb.possible: failed, uvb_flag: bad}}
      - {uvb: ~, expect: {uvb.possible: untested}}
  - name: By night
    time: 2023-06-01T00:00Z
    rows:
      - {uvb: 1.5, expect: {uvb.possible: failed}}
