# A part of wrdc and of recommended; add it to any profile with extends: [PROFILE, net-radiation].
format_version: 1
name: net-radiation
description: The physical range of the radiation balance
extends: base.yaml
rules: [../rules/net-radiation.drl]

parameters:
  # W/m2, from min to factor TOA + offset.
  net_radiation.possible.min: -400
  net_radiation.possible.factor: 1.5
  net_radiation.possible.offset: 200

checks:
  net_radiation.possible:
    variables: [net_radiation]
    severity: bad
    meaning: The radiation balance is physically possible
    source: solqc
