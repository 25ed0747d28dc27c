# Case B with ethanol fixed at the paper's plan, to compare with Table 8.
extends: plan-a.yaml
model: ../../models/bioethanol/plan_b.mod
data:
  target: {ethanol: {f1: 90274.8, f3: 89725.2}}  # recovered: f1 fills a 700 m3 biomass fermentor
