# Case A of Corsano, Fumero and Montagna (2014), section 4.1. docs/study.md explains the study.
extends: bioethanol/equipment.yaml
model: ../models/bioethanol/case_a.mod
results:
  catalogue:
    scenario: bioethanol/campaigns.yaml
    share: all
    data: {catalogue_cycle: cycle, catalogue_start: start, catalogue_unit: unit_of}
