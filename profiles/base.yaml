# What every profile starts from, whether it says so or not.
format_version: 1
name: base
description: The solar constant, the flag schemes, the operator's log and the diagnoses
rules: [../rules/operator-log.drl]
diagnoses: [../rules/diagnoses/clock.drl, ../rules/diagnoses/columns.drl, ../rules/diagnoses/sensors.drl]
clear_sky: [../rules/clear-sky.drl]

flags: words
schemes:
  words: [../rules/flags/blame.drl, ../rules/flags/words.drl]
  bsrn: [../rules/flags/blame.drl, ../rules/flags/bsrn.drl]
  wrdc: [../rules/flags/blame.drl, ../rules/flags/wrdc.drl]

checks:
  operator_log:
    variables: []
    severity: bad
    kind: log
    meaning: The row lies in no period that the station file lists as bad
    source: The station's operator

parameters:
  # W/m2 at one astronomical unit.
  solar_constant: 1367

  # The share of an interval that a reference must have values for, to give a mean over it.
  method.reference.min_coverage: 0.9

  # The rest changes no flag. Names that start with 'method.' are read by Java, to gather what the rules then judge.

  # Failures of one check with no longer pause between them are one episode.
  method.episode.pause_minutes: 30

  # A day's statistics: night is beyond night_zenith, and components are compared up to day_zenith.
  method.diagnosis.night_zenith: 100
  method.diagnosis.day_zenith: 85
  # The sky is bright where ghi / TOA is above this, and there is no beam where dni is below so many W/m2.
  method.diagnosis.bright_clearness: 0.65
  method.diagnosis.beamless_dni: 20
  # A spell ends after so many days that say nothing either way.
  method.diagnosis.silent_days: 10

  # A day tells something of shortwave if TOA reaches min_toa, and of the beam if its mean is min_beam, in W/m2.
  diagnosis.min_toa: 200
  diagnosis.min_beam: 60
  diagnosis.min_days: 3
  # The correlation with TOA above which a sensor follows the sun.
  diagnosis.follows_sun: 0.5
  # Minutes of clock error beyond which day and night cannot be trusted.
  diagnosis.max_clock_error: 25

  # Daylight runs from 0 at 'dark' W/m2 to 1 at 'daylight' plus so much for each minute of the step.
  method.clock.dark: 3
  method.clock.daylight: 15
  method.clock.daylight_per_minute: 0.5
  # A day counts if day and night each last min_hours, and its daylight is as long as it should be, within this share.
  method.clock.min_hours: 3
  method.clock.length_tolerance: 0.25
  # The record is split where the medians of window_days on either side differ by split_minutes.
  method.clock.window_days: 7
  method.clock.split_minutes: 25
  # Weather moves a day's estimate by at least these minutes, plus so much for each minute of the step.
  method.clock.least_scatter: 4
  method.clock.least_scatter_per_minute: 0.4
  # An offset or a jump must be this many standard errors.
  clock.certainty: 4
  clock_offset.min_minutes: 7.5
  clock_offset.min_share_of_step: 0.33
  clock_offset.max_minutes: 845
  # Minutes by which a zone may differ from its longitude.
  clock_offset.zone_from_longitude: 210
  # A wrong option explains an offset that it matches within these minutes, plus this share of the step.
  clock_offset.explained_within: 6
  clock_offset.explained_within_step: 0.1
  clock_jump.min_minutes: 25
  clock_jump.daylight_saving_within: 15

  # A day's peak is its highest value over its highest TOA. It is too small if it stays below tiny_peak,
  # below dark_peak for dark_days, or for hourly and finer ghi below dim_peak for dim_days.
  wrong_unit.tiny_peak: 0.01
  wrong_unit.dark_peak: 0.09
  wrong_unit.dark_days: 7
  wrong_unit.dim_peak: 0.38
  wrong_unit.dim_days: 25
  wrong_unit.usual_ghi_peak: 0.9
  wrong_unit.usual_dhi_peak: 0.45
  # It is too large if the day's mean is this many times that of TOA.
  wrong_unit.high_clearness: 1.3
  wrong_unit.beams_agree: 0.95
  wrong_unit.beam_factor: 2.5
  # Daily means.
  wrong_unit.kelvin_from: 180
  wrong_unit.kelvin_to: 335
  wrong_unit.fahrenheit_from: 48
  wrong_unit.fahrenheit_to: 120
  wrong_unit.pressure_from: 450
  wrong_unit.pressure_to: 1100
  wrong_unit.fraction_to: 1.05

  swapped_columns.misfit_above: 0.15
  swapped_columns.misfit_below: 0.05
  # W/m2 in the daily mean.
  swapped_columns.excess: 25
  swapped_columns.min_days: 3

  # W/m2.
  night_offset.present_above: 1.5
  night_offset.absent_below: 0.5
  night_offset.min_offset: 2
  night_offset.min_offset_of_one_night: 5

  tracker_off.diagnosis.min_minutes: 120

  dead_sensor.min_minutes: 720
  dead_sensor.shortwave_range: 8
  dead_sensor.beam_range: 0.1
  dead_sensor.night_share: 0.2
  dead_sensor.longwave_from: 40
  dead_sensor.longwave_to: 700

  # ghi / Sum is off by whole_day over a day, or by low_sun beyond low_sun_zenith; within absent_share of those, it is not.
  closure_bias.whole_day: 0.04
  closure_bias.low_sun: 0.07
  closure_bias.low_sun_zenith: 70
  closure_bias.absent_share: 0.5
  closure_bias.zenith_difference: 0.04
  closure_bias.min_days: 5
  closure_bias.min_dhi: 8
  closure_bias.ratio_from: 0.5
  closure_bias.ratio_to: 2
  closure_bias.max_clock_error: 7.5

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
