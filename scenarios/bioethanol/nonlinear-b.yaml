# Case B with products and implications, which the compiler linearises.
extends: slot-b.yaml
model: ../../models/bioethanol/nonlinear_b.mod
