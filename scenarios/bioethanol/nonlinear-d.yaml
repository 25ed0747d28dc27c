# Case D with products and implications, which the compiler linearises.
extends: slot-d.yaml
model: ../../models/bioethanol/nonlinear_d.mod
