format_version: 1
name: methods/shadow
description: How shadows are looked for

parameters:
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
  # As shares of the sun within reach_minutes: it is seen from 'seen', and lost below 'dip' of both sides or 'edge' of
  # one.
  method.shadow.reach_minutes: 30
  method.shadow.seen: 0.8
  method.shadow.dip: 0.7
  method.shadow.dni_edge: 0.25
  method.shadow.ghi_edge: 0.5
  # The chance that the sun seems to be seen in a shadow; and that of clouds, below which a patch of sky is looked at.
  method.shadow.seen_by_mistake: 0.02
  method.shadow.max_chance: 1.0e-5
  # A shadow goes on sideways while the sun is seen there on no more than this share of its days.
  method.shadow.seen_within: 0.1
  # Up to so many degrees, an obstacle is followed along the horizon. Losses above it are put down to clouds, unless
  # those give them with less than this chance.
  method.shadow.highest_skyline: 15
  method.shadow.max_chance_above_skyline: 1.0e-10
