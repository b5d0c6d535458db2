format_version: 1
name: diagnoses/sky
description: When something counts as a shadow
diagnoses: [../../rules/diagnoses/sky.drl]

parameters:
  shading.max_chance: 1.0e-8
  shading.min_days: 4
  # It is not named if shortwave is frozen for so many minutes of each of its days.
  shading.frozen_minutes: 240

  # A day of min_minutes that follows the sun is too bright above clearness TOA + offset.
  too_bright.min_minutes: 600
  too_bright.follows_sun: 0.9
  too_bright.clearness: 0.9
  too_bright.offset: 10
