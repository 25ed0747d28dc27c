# Case A as the paper writes it. HiGHS cannot finish it, so it starts from the campaign solution and stops in time.
extends: equipment.yaml
model: ../../models/bioethanol/slot_a.mod
results:
  campaign: {scenario: ../case-a.yaml, share: all, start: true}
solver: {time_limit: 60}
