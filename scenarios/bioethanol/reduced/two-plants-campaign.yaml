# Solved by campaigns.
extends: two-plants.yaml
model: ../../../models/bioethanol/case_b.mod
results:
  catalogue:
    scenario: ../campaigns.yaml
    share: all
    data: {catalogue_cycle: cycle, catalogue_start: start, catalogue_unit: unit_of}
