# The study's data, 1 of 3: timing. Each value names its table or section, or a label that docs/study.md explains.
data:
  processing_time:  # Table 2, hours
    ethanol: {biomass: 9.83, alcohol1: 4.83, alcohol2: 6.14, subtrain: 5.85, distillation: 18.69}
    torula: {biomass: 10.74, subtrain: 5.22}
  max_batches: {ethanol: 4, torula: 3}  # section 4
  max_parallel: {biomass: 3, alcohol1: 3, alcohol2: 3, distillation: 3}  # assumed
solver: {gap: 1e-6}
