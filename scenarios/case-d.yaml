# Case D (section 4.4): cheap yeast, and a charge on the vinasses (torula) and cream (bakers) left over.
extends: case-c.yaml
model: ../models/bioethanol/case_d.mod
data:
  residue_per_ethanol: {torula: 14.13, bakers: 0.22875}  # Eqs. 69, 70
  residue_per_yeast: {torula: 75.75, bakers: 0.9358}     # Eqs. 69, 70
  disposal_price: {torula: 5, bakers: 5}                 # section 4.4
