# Case C as the paper writes it.
extends: slot-a.yaml
data:
  yeast_price: 50  # Table 7
results:
  campaign: {scenario: ../case-c.yaml}
