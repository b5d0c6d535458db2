# A part of pvps and of station-climate; add it to any profile with extends: [PROFILE, tracker-off].
format_version: 1
name: tracker-off
description: The test for a tracker that has lost the sun
extends: base.yaml
rules: [../rules/tracker-off.drl]

parameters:
  tracker_off.step_minutes_below: 60
  tracker_off.zenith_below: 85
  # A clear sky has G = clear_toa TOA and B = clear_beam_share G / mu.
  tracker_off.clear_toa: 0.8
  tracker_off.clear_beam_share: 0.835
  # It fails where (G - ghi) / (G + ghi) is below ghi_shortfall, and (B - dni) / (B + dni) above dni_shortfall.
  tracker_off.ghi_shortfall: 0.2
  tracker_off.dni_shortfall: 0.95

checks:
  tracker_off:
    variables: [dni, dhi]
    severity: suspect
    meaning: There is a beam when global says that the sky is clear
    source: Long and Shi 2008; Forstinger et al. 2021
