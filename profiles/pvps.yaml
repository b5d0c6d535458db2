format_version: 1
name: pvps
description: BSRN's checks, and the K tests and tracker test of IEA PVPS Task 16
extends: [bsrn.yaml, tracker-off.yaml]
rules: [../rules/pvps.drl]

parameters:
  # K is dhi / ghi, Kt is ghi / TOA, and Kn is dni / I0.
  kn_vs_kt.ghi_above: 50

  # Kn is at most (max_dni + per_metre altitude) / I0.
  kn.ghi_above: 50
  kn.max_dni: 1100
  kn.per_metre: 0.03

  kt.ghi_above: 50
  kt.max: 1.35

  k_vs_kt.kt_above: 0.6
  k_vs_kt.ghi_above: 150
  k_vs_kt.zenith_below: 85
  k_vs_kt.max: 0.96

  # Hourly data too, like the rest of this profile.
  tracker_off.step_minutes_below: 1440

checks:
  kn_vs_kt:
    variables: [dni, ghi]
    severity: suspect
    meaning: The beam alone carries no more than global
    source: Forstinger et al. 2021, IEA PVPS Task 16
  kn:
    variables: [dni]
    severity: suspect
    meaning: The beam is no stronger than the air at this altitude allows
    source: Forstinger et al. 2021, IEA PVPS Task 16
  kt:
    variables: [ghi]
    severity: suspect
    meaning: Global is not far above the top of the atmosphere
    source: Forstinger et al. 2021, IEA PVPS Task 16
  k_vs_kt:
    variables: [dhi, ghi]
    severity: suspect
    meaning: A bright sky is not all diffuse
    source: Forstinger et al. 2021, IEA PVPS Task 16
