# Case B with two plants, short campaigns and other timing, which the slot formulation can finish.
extends: ../equipment.yaml
data:
  PLANT: [f1, f3]
  OPTION: [2, 4, 5]
  REPETITION: [135, 205, 235, 305]
  horizon: 7000
  processing_time: {ethanol: {distillation: 15}, torula: {subtrain: 6.5}}
  max_batches: {ethanol: 2, torula: 1}
  max_parallel: {biomass: 2, alcohol1: 1, alcohol2: 2, distillation: 2}
