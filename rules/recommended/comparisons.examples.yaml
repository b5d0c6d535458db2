# Run by 'solqc rules test'. The rows are minutes from noon on 1 June 2023 at 45 N, where mu is 0.92.
examples:
  - name: A cloud's edge, and then a steady sky
    rows:
      - {ghi: 900, dni: 870, dhi: 100, expect: {closure: passed}}
      - {ghi: 560, dni: 380, dhi: 100, expect: {closure: passed}}
      - {ghi: 562, dni: 381, dhi: 101, expect: {closure: failed}}
  - name: Diffuse against global
    rows:
      - {ghi: 100, dhi: 113, expect: {diffuse_ratio: passed}}
      - {ghi: 100, dhi: 114, expect: {diffuse_ratio: failed}}
  - name: Diffuse under a bright sky
    rows:
      - {ghi: 900, dhi: 60, expect: {dhi.floor: passed}}
      - {ghi: 900, dni: 600, dhi: 10, expect: {dhi.floor: failed, closure: failed, ghi_flag: good, dhi_flag: bad}}
      - {ghi: 30, dhi: 10, expect: {dhi.floor: untested}}
  - name: Twin pyranometers
    rows:
      - {ghi: 500, ghi2: 540, expect: {twins: passed}}
      - {ghi: 500, ghi2: 560, expect: {twins: failed, ghi2_flag: suspect}}
      - {ghi: 500, ghi2: 2400, expect: {ghi_flag: good, ghi2_flag: bad}}
      - {ghi: 500, expect: {twins: untested}}
  - name: A plane that faces the sun
    station: {sensors: {poa_global: {tilt: 23, azimuth: 180}}}
    rows:
      - {dni: 850, dhi: 110, poa_global: 970, expect: {poa_global.vs_parts: passed}}
      - {dni: 850, dhi: 110, poa_global: 600, expect: {poa_global.vs_parts: failed}}
      - {dni: 850, poa_global: 600, expect: {poa_global.vs_parts: untested}}
  - name: A dark plane
    rows:
      - {ghi: 900, poa_global: 60, expect: {poa_global.floor: passed}}
      - {ghi: 900, poa_global: 0, expect: {poa_global.floor: failed, ghi_flag: good}}
      - {poa_global: 0, expect: {poa_global.floor: untested}}
  - name: Closure vouches for the first of two twins
    rows:
      - {ghi: 900, dni: 870, dhi: 100, ghi2: 600, expect: {twins: failed, ghi_flag: good, ghi2_flag: suspect}}
  - name: A reference
    rows:
      - {ghi: 480, reference: {ghi: 500}, expect: {reference: passed}}
      - {ghi: 3, reference: {ghi: 500}, expect: {reference: failed}}
      - {ghi: ~, reference: {ghi: 500}, expect: {reference: untested}}
