# Case A with one plant and up to 2 + 2 batches, which the slot formulation can finish.
extends: ../equipment.yaml
data:
  PLANT: [f3]
  OPTION: [3, 5]
  max_batches: {ethanol: 2, torula: 2}
  max_parallel: {alcohol1: 1, alcohol2: 1, distillation: 2}
