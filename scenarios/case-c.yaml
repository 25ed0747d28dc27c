# Case C (section 4.3): cheap yeast.
extends: case-a.yaml
data:
  yeast_price: 50  # Table 7
