# How the plan moves between Case C's yeast price and Case A's. Run it with `biosc sweep`.
extends: ../case-a.yaml
sweep:
  grid:
    yeast_price: {from: 50, to: 200, step: 25}
  outputs: [investment_cost, sales, "production[ethanol,f1]", "production[ethanol,f3]"]
