# Case B (section 4.2): no residue is discarded.
extends: case-a.yaml
model: ../models/bioethanol/case_b.mod
