format_version: 1
name: diagnoses/sticking
description: When an anemometer counts as sticking
diagnoses: [../../rules/diagnoses/sticking.drl]

statistics:
  wind_speed.calm_middays:
    meaning: share of midday hours that are calm
    variable: wind_speed
    step: 1h
    take: share
    min_count: 40

parameters:
  # Midday, in hours of solar time; and a calm, in m/s.
  sticking.from_hour: 10
  sticking.to_hour: 16
  sticking.calm_to: 0.2
  # Shares of calm middays. min_share counts only where this quantile of the station's months is below free_below.
  sticking.free_below: 0.13
  sticking.min_share: 0.2
  sticking.sure_share: 0.6
  sticking.windier_months: 0.1
  sticking.min_months: 2
  # It is dead if it stands still for this share of the time.
  sticking.dead_share: 0.9

checks:
  sticking:
    variables: [wind_speed]
    severity: suspect
    kind: diagnosis
    spans: true
    meaning: The anemometer turns through most of the month's middays
    source: solqc's diagnosis of that name
