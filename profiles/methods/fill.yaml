format_version: 1
name: methods/fill
description: How gaps are filled

parameters:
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

  # For estimated totals. A day's weight in the typical share falls by a factor of e in typical_days, and its weight
  # in their scatter in scatter_days.
  method.estimate.typical_days: 14
  method.estimate.scatter_days: 45
  # The seasons move the typical share by season_share of that scatter, in about season_days.
  method.estimate.season_share: 0.35
  method.estimate.season_days: 60
  # One day is at least this much like the next. With too few days to tell, they scatter by so much of their mean.
  method.estimate.min_persistence: 0.2
  method.estimate.unknown_scatter: 0.4
  method.estimate.unknown_reference_scatter: 0.1
