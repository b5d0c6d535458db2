format_version: 1
name: methods/days
description: How days are summed up for the diagnoses

parameters:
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
