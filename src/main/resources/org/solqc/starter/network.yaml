# yaml-language-server: $schema=schemas/network.schema.json
# Run it with: solqc network network.yaml -o results
# Paths are relative to this file. A key at the top holds for every station that does not give its own.
format_version: 1
profile: profiles/custom.yaml

stations:
  - name: valley
    files: data/valley/*.csv
    station: station.yaml
  - name: summit
    files: [data/summit/**.dat]
    lat: 46.55
    lon: 7.98
    alt: 3580
    parameters:
      uvb.possible.per_mu: 4
    disable: [lwd_vs_air]
