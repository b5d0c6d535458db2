# A part of recommended; add it to any profile with extends: [PROFILE, tilted-plane].
format_version: 1
name: tilted-plane
description: A tilted sensor against what ghi implies for its plane
extends: base.yaml
rules: [../rules/tilted-plane.drl]

variables:
  poa_global: {unit: W/m2, optional: true}

parameters:
  poa_global.vs_ghi.zenith_below: 80
  # It may be off by a share, by some W/m2, and by a share of ghi's change in a minute.
  poa_global.vs_ghi.tolerance: 0.15
  poa_global.vs_ghi.offset: 38
  poa_global.vs_ghi.share_of_change: 0.6
  # The plane gets at least this share of the diffuse light, and at most this share of ghi from the ground.
  poa_global.vs_ghi.min_diffuse: 0.3
  poa_global.vs_ghi.max_ground: 0.4
  # The beam is up to most_beam of ghi, and at least least_beam where ghi is sunny_from of TOA.
  poa_global.vs_ghi.most_beam: 0.9
  poa_global.vs_ghi.least_beam: 0.3
  poa_global.vs_ghi.sunny_from: 0.7

checks:
  poa_global.vs_ghi:
    variables: [poa_global, ghi]
    severity: suspect
    meaning: A tilted plane gets what ghi implies for it, however much of that is beam
    source: solqc
