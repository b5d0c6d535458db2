# Run by 'solqc rules test'. The rows are minutes from noon on 1 June 2023 at 45 N, 100 m above the sea.
examples:
  - name: The beam
    rows:
      - {ghi: 900, dni: 850, expect: {kn_vs_kt: passed, kn: passed}}
      - {ghi: 1100, dni: 1103, expect: {kn: passed}}
      - {ghi: 900, dni: 1104, expect: {kn_vs_kt: failed, kn: failed}}
      - {ghi: 900, dni: 0, expect: {kn_vs_kt: untested, kn: untested}}
  - name: Global and diffuse
    rows:
      - {ghi: 900, dhi: 864, expect: {kt: passed, k_vs_kt: passed}}
      - {ghi: 900, dhi: 865, expect: {k_vs_kt: failed}}
      - {ghi: 1700, expect: {kt: failed}}
      - {ghi: 50, dhi: 50, expect: {kt: untested, k_vs_kt: untested}}
