# Case A with products and implications, which the compiler linearises.
extends: slot-a.yaml
model: ../../models/bioethanol/nonlinear_a.mod
