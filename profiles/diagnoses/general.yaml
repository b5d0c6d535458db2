format_version: 1
name: diagnoses/general
description: The limits that several diagnoses share, and the rules that choose between them
diagnoses: [../../rules/diagnoses/choice.drl]

parameters:
  # A day tells something of shortwave if TOA reaches min_toa, and of the beam if its mean is min_beam, in W/m2.
  diagnosis.min_toa: 200
  diagnosis.min_beam: 60
  diagnosis.min_days: 3
  # A lasting fault is named only if undoing it removes this share of the disagreement.
  diagnosis.min_fit: 0.5
  # More than so many diagnoses of one fault on one sensor are told as one.
  diagnosis.most_alike: 5
  # A day is surely sunny from this ghi / TOA, and up to this dhi / ghi.
  diagnosis.sunny_clearness: 0.45
  diagnosis.sunny_diffuse: 0.65
  # The correlation with TOA above which a sensor follows the sun.
  diagnosis.follows_sun: 0.5
  # Minutes of clock error beyond which day and night cannot be trusted.
  diagnosis.max_clock_error: 25
