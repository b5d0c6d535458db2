# What every profile starts from, whether it says so or not.
format_version: 1
name: base
description: The solar constant, the flag schemes, the operator's log and the diagnoses
rules: [../rules/operator-log.drl, ../rules/operator-doubt.drl]
diagnoses:
  - ../rules/diagnoses/clock.drl
  - ../rules/diagnoses/columns.drl
  - ../rules/diagnoses/sensors.drl
  - ../rules/diagnoses/logger.drl
  - ../rules/diagnoses/sky.drl
  - ../rules/diagnoses/domes.drl
  - ../rules/diagnoses/sensitivity.drl
clear_sky: [../rules/clear-sky.drl]
fill: [../rules/fill.drl]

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
  operator_doubt:
    variables: []
    severity: suspect
    kind: log
    meaning: The row lies in no period that the station file lists as suspect
    source: The station's operator

parameters:
  # W/m2 at one astronomical unit.
  solar_constant: 1367

  # The share of an interval that a reference must have values for, to give a mean over it.
  method.reference.min_coverage: 0.9

  # The rest changes flags only in a profile that lets diagnoses mark rows, as recommended does.
  # Names that start with 'method.' are read by Java, to gather what the rules then judge.

  # --clean says so if blanking moves a daytime mean by more than this share.
  method.clean.max_shift: 0.01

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
  # No conclusion reaches across so many days without a row.
  method.diagnosis.long_gap_days: 20
  # Sensors are compared on means of so many minutes, in which their response times no longer matter.
  method.diagnosis.slot_minutes: 10

  # A day tells something of shortwave if TOA reaches min_toa, and of the beam if its mean is min_beam, in W/m2.
  diagnosis.min_toa: 200
  diagnosis.min_beam: 60
  diagnosis.min_days: 3
  # More than so many diagnoses of one fault on one sensor are told as one.
  diagnosis.most_alike: 5
  # A day is surely sunny from this ghi / TOA, and up to this dhi / ghi.
  diagnosis.sunny_clearness: 0.45
  diagnosis.sunny_diffuse: 0.65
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
  # A day below this ghi / TOA counts as so little of a day.
  method.clock.overcast_clearness: 0.45
  method.clock.overcast_weight: 0.12
  # An offset or a jump must be this many standard errors.
  clock.certainty: 4
  # With a clock that is off by so many minutes, values are of no use.
  clock.harmful_minutes: 240
  clock_offset.min_minutes: 7.5
  clock_offset.min_share_of_step: 0.33
  clock_offset.max_minutes: 845
  # Minutes by which a zone may differ from its longitude.
  clock_offset.zone_from_longitude: 210
  # A wrong option explains an offset that it matches within these minutes, plus this share of the step.
  clock_offset.explained_within: 6
  clock_offset.explained_within_step: 0.1
  # A day's offset is read from the slope if that makes drift_minutes in all, and drift_certainty standard errors.
  method.clock.drift_minutes: 15
  method.clock.drift_certainty: 14
  # A drift makes min_minutes in all, and a slope fits the days better than a jump by max_misfit.
  clock_drift.min_minutes: 20
  clock_drift.min_days: 10
  clock_drift.max_misfit: 0.95
  clock_jump.min_minutes: 25
  clock_jump.daylight_saving_within: 15

  # A day's peak is its highest value over its highest TOA. It is too small if it stays below tiny_peak,
  # below dark_peak for dark_days, or for hourly and finer ghi below dim_peak for dim_days. Air alone gives dhi its least_diffuse_peak.
  wrong_unit.tiny_peak: 0.01
  wrong_unit.dark_peak: 0.09
  wrong_unit.dark_days: 7
  wrong_unit.dim_peak: 0.38
  wrong_unit.dim_days: 25
  wrong_unit.least_diffuse_peak: 0.035
  wrong_unit.usual_ghi_peak: 0.9
  wrong_unit.usual_dhi_peak: 0.45
  # It is too large if the day's mean is this many times that of TOA.
  wrong_unit.high_clearness: 1.3
  wrong_unit.whole_day_minutes: 1200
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

  # ghi = dni + dhi holds within misfit_below, where ghi = dni mu + dhi is off by misfit_above, and dhi is min_diffuse of TOA.
  direct_horizontal.min_diffuse: 0.035
  direct_horizontal.misfit_below: 0.04
  direct_horizontal.misfit_above: 0.1

  # W/m2. Offsets from usual_from to usual_to are those of a healthy thermopile.
  night_offset.usual_from: -10
  night_offset.usual_to: 3
  # An unusual offset's harm is its share of this mean daylight.
  night_offset.daylight: 300
  night_offset.present_above: 1.5
  night_offset.absent_below: 0.5
  night_offset.min_offset: 2
  night_offset.min_offset_of_one_night: 5

  tracker_off.diagnosis.min_minutes: 120

  dead_sensor.min_minutes: 720
  dead_sensor.shortwave_range: 8
  dead_sensor.beam_range: 0.1
  dead_sensor.night_share: 0.2
  dead_sensor.toa_swing: 1.3
  dead_sensor.never_dark: 100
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

  # Runs of equal values are looked at from min_minutes, and those of shortwave above so many W/m2 sooner.
  method.repeat.min_minutes: 45
  method.repeat.min_shortwave_minutes: 20
  method.repeat.shortwave_above: 5
  # A pattern is the logger's if the weather gives it with less than max_chance, when values vary by this share from row to row.
  logger.max_chance: 1.0e-7
  logger.variability: 0.1
  # W/m2. Finer digits are often those of a mean of whole numbers.
  logger.least_resolution: 1

  # Shortwave from min_watts is frozen after min_minutes, if the sun would have changed it by sun_change resolutions.
  frozen.min_watts: 20
  frozen.min_minutes: 30
  frozen.ghi_sun_change: 8
  frozen.sun_change: 25
  # Or else after rest_minutes, if it is at least rest_resolutions high.
  frozen.ghi_rest_minutes: 80
  frozen.rest_minutes: 180
  frozen.rest_resolutions: 50
  # For ghi abrupt_minutes will do, if the sun's change or the jump to the next value is abrupt_resolutions.
  frozen.abrupt_minutes: 45
  frozen.abrupt_resolutions: 4
  # The weather is frozen after weather_rows and these hours, in a column of the usual resolution or finer.
  frozen.weather_rows: 16
  frozen.radiation_hours: 6
  frozen.temperature_hours: 5
  frozen.thaw_hours: 18
  frozen.humidity_hours: 10
  frozen.wind_hours: 2
  frozen.pressure_hours: 12
  frozen.usual_resolution: 0.1
  frozen.humidity_resolution: 0.3
  # Many loggers keep only three or four digits, and so write whole numbers from here up.
  frozen.whole_numbers_from: 800
  # It may rest within so many degC of zero, from this humidity, and up to this wind speed.
  frozen.thaw_within: 1
  frozen.saturated_from: 88
  frozen.calm_to: 0.6
  # It is also frozen after jump_rows and jump_minutes, if it then jumps by jump_resolutions.
  frozen.jump_rows: 12
  frozen.jump_minutes: 60
  frozen.jump_resolutions: 15

  # Shortwave is dark below so many W/m2, and that is looked at from this TOA.
  method.dark.below: 1
  method.dark.min_toa: 40
    # A dropout reaches min_toa, and so much more for each minute that the clock is off.
  dropout.min_toa: 60
  dropout.toa_per_minute: 10
  # A dark sky gives darkest_sky of TOA, which a coarse column may still write as zero. A dropout is below max_share_of_toa.
  dropout.darkest_sky: 0.015
  dropout.max_share_of_toa: 0.005
  # It has sudden_from W/m2 on both sides; or it has lasting_minutes, and fills the day or reaches high_toa.
  dropout.sudden_from: 25
  dropout.hourly_sudden_from: 150
  dropout.lasting_minutes: 180
  dropout.high_toa: 600
  # Less than this in all is flagged, and not named.
  dropout.min_minutes: 15

# Lines are looked at from min_minutes, with values that are off by this many W/m2 of rounding.
  method.line.min_minutes: 60
  method.line.rounding: 0.5
  # The line rises or falls by min_rise W/m2. In resolutions, the values miss it by max_misfit, and a clear sky by min_bend.
  interpolated.min_rise: 2
  interpolated.min_bend: 4.5
  interpolated.diffuse_min_bend: 15
  interpolated.max_misfit: 0.35
  interpolated.short_rows: 9
  interpolated.short_resolution: 0.1
  interpolated.max_clock_error: 10

  # From day to day, values vary by clear_variability within clear_within of a clear sky, and else by cloudy_variability.
  method.copy.clear_within: 0.2
  method.copy.clear_variability: 0.01
  method.copy.cloudy_variability: 0.2
  method.copy.least_resolution: 0.1
  copied_day.min_minutes: 180

  # Values within this share of a ceiling are on it.
  method.ceiling.tolerance: 0.0005
  # A ceiling must be reached on so many days.
  method.ceiling.min_days: 3
  clipping.min_watts: 200
  clipping.min_rows: 10
  clipping.min_sun_change: 0.03

  # Shadows are looked for in data up to this step, on days with a good clock, and with the sun so many degrees up.
  method.shadow.max_step_minutes: 30
  method.shadow.max_clock_error: 10
  method.shadow.dni_min_elevation: 5
  method.shadow.ghi_min_elevation: 6
  # As shares of a clear sky: the sun shines from 'sunny', and may from 'hazy'.
  method.shadow.dni_sunny: 0.35
  method.shadow.ghi_sunny: 0.75
  method.shadow.dni_hazy: 0.05
  method.shadow.ghi_hazy: 0.55
  # As shares of the sun within reach_minutes: it is seen from 'seen', and lost below 'dip' of both sides or 'edge' of one.
  method.shadow.reach_minutes: 30
  method.shadow.seen: 0.8
  method.shadow.dip: 0.7
  method.shadow.dni_edge: 0.25
  method.shadow.ghi_edge: 0.5
  # The chance that the sun seems to be seen in a shadow; and that of clouds, below which a patch of sky is looked at.
  method.shadow.seen_by_mistake: 0.02
  method.shadow.max_chance: 1.0e-5
  shading.max_chance: 1.0e-8
  shading.min_days: 4
  # It is not named if shortwave is frozen for so many minutes of each of its days.
  shading.frozen_minutes: 240

  # A day of min_minutes that follows the sun is too bright above clearness TOA + offset.
  too_bright.min_minutes: 600
  too_bright.follows_sun: 0.9
  too_bright.clearness: 0.9
  too_bright.offset: 10

  # Sensors are compared from so many W/m2, on days with a good clock.
  method.agreement.min_light: 50
  method.agreement.min_daily_light: 10
  method.agreement.max_clock_error: 7.5
  # The beam's share of ghi is below overcast_share under overcast, and from sunny_share in sunshine.
  method.agreement.overcast_share: 0.1
  method.agreement.sunny_share: 0.3
  # The usual ratio is that of so many days to either side, unless it is further from 1 than this factor.
  method.agreement.days_around: 10
  method.agreement.max_usual_ratio: 1.3
  # In a shorter record, a fault could pass for the usual ratio.
  method.agreement.min_days: 5
  # A departure starts beyond min_share, min_watts and, from a reference, so many scatters. It goes on beyond half of that.
  method.departure.min_share: 0.06
  method.departure.min_watts: 10
  method.departure.scatters: 5.5
  # However the two scatter, a day departs if it is darker by this factor than a reference with bright_day W/m2.
  method.departure.bright_day: 60
  method.departure.max_daily_factor: 1.9
  method.departure.pause_minutes: 60
  # The beam may shine in a long row's lower or higher sun only, so dni mu is uncertain by this share of dni for each hour.
  method.departure.dni_per_hour: 0.06
  # The days around show the station's own clear sky if their dni reaches this share of the model's.
  method.departure.least_clear_beam: 0.6
  # It takes so many sunny days to show that a departure recurs.
  method.departure.recurring_days: 3
  # Two suns are alike if their mu differs by less than this share, and two skies if one has this share of the other's beam.
  method.departure.same_sun: 0.2
  method.departure.same_sky: 0.7
  # As shares of a clear sky's: no sky gives less dhi or more dni, and a cloudless one gives about these.
  departure.least_diffuse: 0.4
  departure.most_beam: 1.22
  departure.cloudless_beam: 0.8
  departure.cloudless_diffuse: 1.3
  # A pyranometer with less than this share of the other has lost light, since none gains so much.
  departure.gross_loss: 0.55
  # A departure with this share of its day's light lasts all day.
  departure.all_day_share: 0.7
  # With less dhi than this, no other sensor is blamed alone.
  departure.low_diffuse: 0.75
  # Haze seldom leaves less dni under a cloudless sky, or gives more dhi beside a cloudless beam.
  departure.hazy_beam: 0.6
  departure.hazy_diffuse: 1.7
  # With so many minutes of departure the other way, a day's columns may be out of step.
  departure.opposite_minutes: 60
  # dhi cannot hold more than this share of the beam.
  departure.most_leak: 1.15
  # Beside a lasting fault, only a gross departure is laid at one sensor.
  odd_one_out.min_share: 0.15
  odd_one_out.gross_share: 0.3
  reference.min_departure: 0.08

  snow.max_share: 0.55
  snow.max_temperature: 4
  snow.max_scatter: 0.12

  # Dew starts and ends within so many minutes of sunrise, after at most sun_before minutes of agreement, and before dry_minutes of it.
  # Only a reference with less than max_scatter can show it.
  dew_or_frost.min_share: 0.07
  dew_or_frost.min_minutes: 40
  dew_or_frost.min_rows: 3
  dew_or_frost.latest_start: 180
  dew_or_frost.latest_end: 400
  dew_or_frost.sun_before: 30
  dew_or_frost.dry_minutes: 30
  dew_or_frost.frost_below: 1
  dew_or_frost.min_humidity: 80
  dew_or_frost.max_scatter: 0.04

  # Shares of the beam that dhi holds. A small leak needs min_beam W/m2, and must start so many minutes after sunrise.
  shade_ball_off.sure_leak: 0.5
  shade_ball_off.min_leak: 0.1
  shade_ball_off.whole_within: 0.08
  shade_ball_off.min_beam: 150
  shade_ball_off.since_sunrise: 90
  # It is named after min_minutes in all, in some of which dni has this share of a clear sky's.
  shade_ball_off.min_minutes: 150
  shade_ball_off.sunny_beam: 0.55

  # A day's sunshine ratio takes the slots with this share of beam, and the sun so many degrees up.
  method.ratio.beam_share: 0.5
  method.ratio.min_elevation: 15
  method.ratio.lean_min_elevation: 10
  # A day whose ratio is further from 1 than this factor has another fault. Others scatter by at least least_scatter.
  method.ratio.max_factor: 1.7
  method.ratio.least_scatter: 0.005
  # A cut and a slope must improve the fit by so many variances. Spans that differ by less than least_change are joined.
  method.ratio.cut_cost: 22
  method.ratio.slope_cost: 8
  method.ratio.least_change: 0.026
  # The same, if both last a month.
  method.ratio.least_lasting_change: 0.018
  # Among teeth of one slope, from this share a day and least_tooth deep, a cut costs less.
  method.ratio.least_tooth: 0.035
  method.ratio.least_tooth_slope: 0.002
  method.ratio.tooth_cost: 11
  # A reference's days count as fewer by the factor that their scatter is above a twin's, and a span needs persistent_days for each.
  method.ratio.twin_scatter: 0.02
  method.ratio.persistent_days: 70
  # A span has min_days of evidence, and follows another within max_gap_days.
  method.ratio.min_days: 4
  method.ratio.max_gap_days: 90
  # A day with so many minutes of evidence has its full weight.
  method.ratio.full_minutes: 180
  # A day is left out if it is so many scatters beyond both the days before it and the days after.
  method.ratio.wild_scatters: 4
  # A change is lasting if the ratio holds for so many days on either side of it.
  method.ratio.lasting_days: 30
  # The fastest soiling that is looked for, as a share lost each day.
  method.ratio.most_tooth_slope: 0.007
  # From so many years on, the seasons are taken out of the ratio to a reference.
  method.ratio.years_for_seasons: 3
  # Against a reference, a lasting change must be larger by this share of the days' scatter, since two places wander apart.
  calibration_step.wander: 0.18
  drift.wander: 0.5
  soiling.wander: 1
  calibration_step.min_share: 0.03
  calibration_step.min_days: 10
  drift.min_share: 0.04
  drift.min_days: 90
  # The reading sinks by min_loss in min_days to max_days, and regains min_recovery of that.
  soiling.min_loss: 0.035
  soiling.min_days: 6
  soiling.max_days: 200
  soiling.min_recovery: 0.6

  # A lean of min_days and so many standard errors is taken out before other faults are looked for.
  method.lean.certainty: 4
  # Degrees. A lean to the north needs min_days at either end of a season in which sin(declination) / cos(latitude) changes so much.
  method.lean.least_scatter: 0.2
  method.lean.least_change: 0.5
  method.lean.season: 0.35
  method.lean.min_days: 8
  # A departure is put down to a known lean if it is up to so many times what that lean explains.
  method.lean.margin: 1.3
  # A turn to the north is judged on so many days either side. Near an equinox it changes ghi just as a sensitivity does,
  # so it must have at least this effect.
  method.lean.days_for_turn: 30
  method.lean.least_north_effect: 0.15
  # A tilt is min_degrees, so many standard errors, and clock_margin times what the clock explains.
  tilt.min_degrees: 0.5
  tilt.hourly_min_degrees: 1.5
  tilt.min_days: 6
  tilt.certainty: 4
  tilt.clock_margin: 1.3
  tilt.degrees_per_scatter: 20
  # To the north or south it must be this many times as large, since a cosine error looks much like it.
  tilt.north_margin: 3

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

  # Filling. The longest gaps, in minutes, that the clear-sky index and a straight line are drawn across.
  fill.clear_sky.max_minutes: 180
  fill.line.max_minutes: 120
  # The components give each other in rows of up to so many minutes, and give dni from this mu up.
  fill.components.max_step_minutes: 60
  fill.components.min_mu: 0.02
  # The sum may be so many W/m2 off before the other two are taken to disagree, and give no third.
  fill.components.slack: 10
  # dni is filled with no more than this times its clear-sky value, and ghi with no more than this times its own.
  fill.dni.max_index: 1.3
  fill.ghi.max_index: 1.5
  # A reference is scaled on so many days either side, if both have values for so many hours of them.
  method.fill.days_around: 7
  method.fill.min_hours: 6
  # The index at each end of a gap is the mean of up to so many minutes, of those with a clear sky of so many W/m2.
  method.fill.edge_minutes: 15
  method.fill.min_clear_sky: 10
  # Each method's error is measured on about so many hidden spans.
  method.fill.trials: 300
