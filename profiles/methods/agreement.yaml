format_version: 1
name: methods/agreement
description: How sensors are held against each other

parameters:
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
  # A difference by night of up to so many W/m2 is taken off by day.
  method.agreement.max_zero: 40
  # A reference is under the station's own clouds if the ratio scatters by no more than this.
  method.agreement.nearby_scatter: 0.04
  # Up to this share of a clear sky's, a reference's ghi is taken to hold no beam.
  method.agreement.beamless_clearness: 0.5
  # A departure starts beyond min_share, min_watts and, from a reference, so many scatters. It goes on beyond
  # goes_on_from of that, and in dim light beyond dim_share.
  method.departure.goes_on_from: 0.5
  method.departure.dim_share: 0.12
  method.departure.min_share: 0.06
  method.departure.min_watts: 10
  method.departure.scatters: 5.5
  # However the two scatter, a day departs if it is darker by this factor than a reference with bright_day W/m2.
  method.departure.bright_day: 60
  method.departure.max_daily_factor: 1.9
  method.departure.pause_minutes: 60
  # The beam may shine in a long row's lower or higher sun only, so dni mu is uncertain by this share of dni for each
  # hour.
  method.departure.dni_per_hour: 0.06
  # The days around show the station's own clear sky if their dni reaches this share of the model's.
  method.departure.least_clear_beam: 0.6
  # It takes so many sunny days to show that a departure recurs, and this quantile of them says by how much.
  method.departure.recurring_days: 3
  method.departure.recurring_quantile: 0.2
  # A departure shows under cloud if it keeps this share of its size there.
  method.departure.shows_under_cloud: 0.5
  # Two suns are alike if their mu differs by less than this share, and two skies if one has this share of the other's
  # beam.
  method.departure.same_sun: 0.2
  method.departure.same_sky: 0.7

  # A day's sunshine ratio takes the slots with this share of beam, and the sun so many degrees up.
  method.ratio.beam_share: 0.5
  method.ratio.min_elevation: 15
  method.ratio.lean_min_elevation: 10
  # A cosine error is taken out if it makes this share of dni. Hourly means alone can seem to have a smaller one.
  method.ratio.least_cosine_error: 0.015
  # A day whose ratio is further from 1 than this factor has another fault. Others scatter by at least least_scatter.
  method.ratio.max_factor: 1.7
  method.ratio.least_scatter: 0.005
  # A cut and a slope must improve the fit by so many variances. Spans that differ by less than least_change are joined.
  method.ratio.cut_cost: 22
  method.ratio.slope_cost: 8
  method.ratio.least_change: 0.026
  # The same, if both last a month.
  method.ratio.least_lasting_change: 0.018
  # Among teeth of dirt that are least_tooth deep, a cut and a slope cost less.
  method.ratio.least_tooth: 0.035
  method.ratio.tooth_cost: 11
  method.ratio.tooth_slope_cost: 2
  # The ratio without a beam is the median of so many overcast days to either side.
  method.ratio.overcast_days: 3
  # A reference's days count as fewer by the factor that their scatter is above a twin's, and a span needs
  # persistent_days for each.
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
  # From so many years on, the seasons are taken out of the ratio to a reference.
  method.ratio.years_for_seasons: 3

  # A day shows a lean if the sun's eastward part reaches so far on both sides of noon. It has its full weight from
  # full_minutes, and is granted no less misfit than least_misfit of dni. Below the mu low_sun, the sun passes all year.
  method.lean.reach: 0.3
  method.lean.full_minutes: 240
  method.lean.least_misfit: 0.003
  method.lean.low_sun: 0.4
  # This quantile of a station's values is taken to be free of its own clouds.
  method.lean.sunny_quantile: 0.8
  # A lean of min_days, min_fit and so many standard errors is taken out before other faults are looked for.
  method.lean.certainty: 4
  method.lean.min_fit: 0.5
  # The two measures of a lean to the north must agree within this share.
  method.lean.witnesses_within: 0.5
  # Degrees. A lean to the north needs min_days at either end of a season in which sin(declination) / cos(latitude)
  # changes so much.
  method.lean.least_scatter: 0.2
  method.lean.least_change: 0.5
  method.lean.season: 0.35
  method.lean.min_days: 8
  # A departure is put down to a known lean if it is up to so many times what that lean explains.
  method.lean.margin: 1.3
  # A turn to the north is judged on so many days either side. Near an equinox it changes ghi just as a sensitivity
  # does, so it must have at least this effect.
  method.lean.days_for_turn: 30
  method.lean.least_north_effect: 0.15

  # So many days at each end of a span are held against a reference or a clear sky.
  method.ratio.edge_days: 30
  # Their brightest hours are this quantile of those with this share of the sun's noon height.
  method.ratio.clear_sky_quantile: 0.95
  method.ratio.clear_sky_share_of_noon: 0.8
