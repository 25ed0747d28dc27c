# Case C with products and implications, which the compiler linearises.
extends: slot-c.yaml
model: ../../models/bioethanol/nonlinear_a.mod
