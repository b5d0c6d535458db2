format_version: 1
name: diagnoses/live
description: Lets diagnoses mark live rows that may settle

parameters:
  # The slowest of the frozen sensors takes so many hours to show.
  method.live.wait_hours: 18
