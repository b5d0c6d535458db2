# yaml-language-server: $schema=../schemas/profile.schema.json
# A profile of your own: the copy of bsrn beside it, and one new check on a variable that solqc does not know.
format_version: 1
extends: bsrn.yaml
rules: [../rules/uvb.drl]

parameters:
  # UV-B in W/m2 lies from min to per_mu mu + offset.
  uvb.possible.min: -0.05
  uvb.possible.per_mu: 3
  uvb.possible.offset: 0.1

checks:
  uvb.possible:
    variables: [uvb]
    severity: bad
    meaning: UV-B is no more than the height of the sun allows
    source: An example; choose the numbers for your own sensor
