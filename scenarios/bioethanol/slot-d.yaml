# Case D as the paper writes it.
extends: slot-c.yaml
model: ../../models/bioethanol/slot_d.mod
data:
  residue_per_ethanol: {torula: 14.13, bakers: 0.22875}  # Eqs. 69, 70
  residue_per_yeast: {torula: 75.75, bakers: 0.9358}     # Eqs. 69, 70
  disposal_price: {torula: 5, bakers: 5}                 # section 4.4
results:
  campaign: {scenario: ../case-d.yaml}
