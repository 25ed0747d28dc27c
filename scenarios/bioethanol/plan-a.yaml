# Case A with ethanol fixed at the paper's plan, to compare with Table 8.
extends: ../case-a.yaml
model: ../../models/bioethanol/plan_a.mod
data:
  PLANNED: [ethanol]
  target: {ethanol: {f1: 110000, f2: 0, f3: 70000}}  # section 4.1
