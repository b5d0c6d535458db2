extends: recommended
diagnoses: [fact-totals.drl]
parameters:
  # Tells apart runs that go on at once.
  run: 0
