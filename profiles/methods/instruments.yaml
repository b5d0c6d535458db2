format_version: 1
name: methods/instruments
description: The numbers of the commands for the long record

parameters:
  # Sunshine is the time with dni above this, in W/m2, from data with a step of at most so many minutes.
  method.sunshine.dni_above: 120
  method.sunshine.max_step_minutes: 10
  # A class of FCS with fewer days takes the line of all days.
  method.sunshine.min_days: 30

  # The fewest pairs that a comparison is made of.
  method.compare.min_pairs: 3
  # The share of a year or month that must have values for it to enter a test of homogeneity.
  method.homogeneity.min_coverage: 0.5

  # Clear minutes, after Long and Ackerman 2000. Until a day is fitted, ghi / mu^b lies in the first window.
  clear_sky.first_min: 900
  clear_sky.first_max: 1500
  clear_sky.half_window: 150
  clear_sky.diffuse_max: 150
  clear_sky.diffuse_exponent: 0.5
  clear_sky.change_below: 0.1
  clear_sky.change_above: 2
  # 0.006 suits a high, dusty site such as Izana.
  clear_sky.max_spread: 0.0012
  # A day is cloud-free if this share of its minutes with the zenith angle below day_zenith is clear.
  clear_sky.min_clear_share: 0.9
  method.clear_sky.day_zenith: 80
  method.clear_sky.first_b: 1.2
  method.clear_sky.first_c: -0.8
  method.clear_sky.spread_minutes: 11
  method.clear_sky.min_fit_minutes: 30
  method.clear_sky.max_passes: 10
  # Where only sunshine is known, a day is cloud-free from this FCS.
  method.clear_sky.min_fcs: 90
  # The Solis model's aerosol optical depth at 700 nm and centimetres of water, unless they are given.
  method.clear_sky.aod700: 0.1
  method.clear_sky.water_cm: 1

  # An actinograph reads less by this share for each degC, and is too faint to calibrate below so many mm.
  method.actinograph.per_degree: 0.0033
  method.actinograph.min_height: 2
  # A radiometer is held against the model within so many minutes of solar noon.
  method.radiometer.noon_minutes: 5
