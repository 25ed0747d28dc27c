# Solved by campaigns.
extends: one-plant.yaml
model: ../../../models/bioethanol/case_a.mod
results:
  catalogue:
    scenario: ../campaigns.yaml
    share: all
    data: {catalogue_cycle: cycle, catalogue_start: start, catalogue_unit: unit_of}
