# Solved by slots.
extends: one-plant.yaml
model: ../../../models/bioethanol/slot_a.mod
