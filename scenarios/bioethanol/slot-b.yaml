# Case B as the paper writes it.
extends: slot-a.yaml
model: ../../models/bioethanol/slot_b.mod
results:
  campaign: {scenario: ../case-b.yaml}
