# Solved by slots.
extends: two-plants.yaml
model: ../../../models/bioethanol/slot_b.mod
