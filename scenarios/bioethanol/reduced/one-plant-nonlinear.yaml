# Solved by slots, with products and implications.
extends: one-plant.yaml
model: ../../../models/bioethanol/nonlinear_a.mod
