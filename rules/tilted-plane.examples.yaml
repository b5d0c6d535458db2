# Run by 'solqc rules test'. The rows are minutes from noon on 1 June 2023 at 45 N.
examples:
  - name: A plane beside ghi alone
    station: {lat: 45, lon: 0, sensors: {poa_global: {tilt: 30, azimuth: 180}}}
    rows:
      - {ghi: 900, poa_global: 950, expect: {poa_global.vs_ghi: passed}}
      - {ghi: 900, poa_global: 99, expect: {poa_global.vs_ghi: failed, ghi_flag: untested}}
      - {ghi: 200, poa_global: 900, expect: {poa_global.vs_ghi: failed, ghi_flag: suspect}}
      - {poa_global: 950, expect: {poa_global.vs_ghi: untested}}
