format_version: 1
name: bsrn
description: BSRN's limits and comparisons for shortwave and longwave radiation, hourly or finer
extends: base.yaml
rules: [../rules/bsrn.drl]

parameters:
  # Shortwave in W/m2, from min to factor I0 mu^exponent + offset.
  ghi.possible.min: -4
  ghi.possible.factor: 1.5
  ghi.possible.exponent: 1.2
  ghi.possible.offset: 100
  ghi.rare.min: -2
  ghi.rare.factor: 1.2
  ghi.rare.exponent: 1.2
  ghi.rare.offset: 50

  dni.possible.min: -4
  dni.possible.max_i0: 1
  dni.rare.min: -2
  dni.rare.factor: 0.95
  dni.rare.exponent: 0.2
  dni.rare.offset: 10

  dhi.possible.min: -4
  dhi.possible.factor: 0.95
  dhi.possible.exponent: 1.2
  dhi.possible.offset: 50
  dhi.rare.min: -2
  dhi.rare.factor: 0.75
  dhi.rare.exponent: 1.2
  dhi.rare.offset: 30

  gri.possible.min: -4
  gri.possible.factor: 1.2
  gri.possible.exponent: 1.2
  gri.possible.offset: 50
  gri.rare.min: -2
  gri.rare.factor: 1
  gri.rare.exponent: 1.2
  gri.rare.offset: 50

  # Longwave in W/m2.
  lwd.possible.min: 40
  lwd.possible.max: 700
  lwd.rare.min: 60
  lwd.rare.max: 500
  lwu.possible.min: 40
  lwu.possible.max: 900
  lwu.rare.min: 60
  lwu.rare.max: 700

  # Where Sum = dhi + dni mu is above sum_above, ghi / Sum is within the tolerance of 1.
  closure.sum_above: 50
  closure.zenith_below: 93
  closure.tolerance: 0.08
  closure.low_sun_zenith: 75
  closure.low_sun_tolerance: 0.15

  # Where ghi is above ghi_above, dhi / ghi is at most max.
  diffuse_ratio.ghi_above: 50
  diffuse_ratio.zenith_below: 93
  diffuse_ratio.max: 1.05
  diffuse_ratio.low_sun_zenith: 75
  diffuse_ratio.low_sun_max: 1.1

  gri_vs_sum.reference_above: 50

  # Longwave against the air, where that is between 170 K and 350 K (given here in degC).
  longwave.temp_air_above: -103.15
  longwave.temp_air_below: 76.85
  stefan_boltzmann: 5.67e-8
  lwd_vs_air.min_emissivity: 0.4
  lwd_vs_air.max_excess: 25
  lwu_vs_air.max_colder: 15
  lwu_vs_air.max_warmer: 25
  lwd_vs_lwu.min: -300
  lwd_vs_lwu.max: 25

checks:
  ghi.possible:
    variables: [ghi]
    severity: bad
    meaning: Global is physically possible
    source: Long and Dutton, BSRN recommended QC tests, version 2
  ghi.rare:
    variables: [ghi]
    severity: suspect
    meaning: Global is not extremely rare
    source: Long and Dutton, BSRN recommended QC tests, version 2
  dni.possible:
    variables: [dni]
    severity: bad
    meaning: Direct normal is physically possible
    source: Long and Dutton, BSRN recommended QC tests, version 2
  dni.rare:
    variables: [dni]
    severity: suspect
    meaning: Direct normal is not extremely rare
    source: Long and Dutton, BSRN recommended QC tests, version 2
  dhi.possible:
    variables: [dhi]
    severity: bad
    meaning: Diffuse is physically possible
    source: Long and Dutton, BSRN recommended QC tests, version 2
  dhi.rare:
    variables: [dhi]
    severity: suspect
    meaning: Diffuse is not extremely rare
    source: Long and Dutton, BSRN recommended QC tests, version 2
  gri.possible:
    variables: [gri]
    severity: bad
    meaning: Reflected is physically possible
    source: Long and Dutton, BSRN recommended QC tests, version 2
  gri.rare:
    variables: [gri]
    severity: suspect
    meaning: Reflected is not extremely rare
    source: Long and Dutton, BSRN recommended QC tests, version 2
  lwd.possible:
    variables: [lwd]
    severity: bad
    meaning: Downward longwave is physically possible
    source: Long and Dutton, BSRN recommended QC tests, version 2
  lwd.rare:
    variables: [lwd]
    severity: suspect
    meaning: Downward longwave is not extremely rare
    source: Long and Dutton, BSRN recommended QC tests, version 2
  lwu.possible:
    variables: [lwu]
    severity: bad
    meaning: Upward longwave is physically possible
    source: Long and Dutton, BSRN recommended QC tests, version 2
  lwu.rare:
    variables: [lwu]
    severity: suspect
    meaning: Upward longwave is not extremely rare
    source: Long and Dutton, BSRN recommended QC tests, version 2
  closure:
    variables: [ghi, dni, dhi]
    severity: suspect
    meaning: Global agrees with diffuse plus direct
    source: Long and Dutton, BSRN recommended QC tests, version 2
  diffuse_ratio:
    variables: [dhi, ghi]
    severity: suspect
    meaning: Diffuse is not well above global
    source: Long and Dutton, BSRN recommended QC tests, version 2
  gri_vs_sum:
    variables: [gri, dni, dhi, ghi]
    severity: suspect
    meaning: Reflected is no more than what falls on the ground
    source: Long and Dutton, BSRN recommended QC tests, version 2
  lwd_vs_air:
    variables: [lwd, temp_air]
    severity: suspect
    meaning: Downward longwave fits the air temperature
    source: Long and Dutton, BSRN recommended QC tests, version 2
  lwu_vs_air:
    variables: [lwu, temp_air]
    severity: suspect
    meaning: Upward longwave fits the air temperature
    source: Long and Dutton, BSRN recommended QC tests, version 2
  lwd_vs_lwu:
    variables: [lwd, lwu]
    severity: suspect
    meaning: Downward longwave fits upward longwave
    source: Long and Dutton, BSRN recommended QC tests, version 2
