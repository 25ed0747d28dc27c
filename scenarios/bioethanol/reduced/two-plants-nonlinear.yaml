# Solved by slots, with products and implications.
extends: two-plants.yaml
model: ../../../models/bioethanol/nonlinear_b.mod
