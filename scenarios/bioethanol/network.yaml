# The study's data, 2 of 3: the supply chain and its prices.
extends: process.yaml
data:
  SITE: [s1, s2, s3, s4, s5]                  # Table 5
  PLANT: [f1, f2, f3]                         # Table 5
  CUSTOMER: [c1, c2, c3, c4, c5, c6, c7, c8]  # Table 6

  molasses_per_cane: 0.04944                             # recovered (printed 0.0494)
  ethanol_per_molasses: 0.25                             # section 3.1
  yeast_per_ethanol: {torula: 0.18666, bakers: 0.2444}   # recovered

  cane_available: {s1: 12220000, s2: 4324000, s3: 2068000, s4: 125960, s5: 62040}  # Table 5
  max_demand:
    ethanol: {c1: 20000, c2: 30000, c3: 50000, c4: 40000, c5: 40000}  # Table 6
    torula: {c6: 33598.8, c7: 33598.8, c8: 33598.8}                   # assumed: the yield of 180,000 t of ethanol
    bakers: {c6: 43992, c7: 43992, c8: 43992}                         # assumed, likewise

  ethanol_price: 860                                  # section 4
  yeast_price: 200                                    # section 4
  cane_price: {s1: 4, s2: 4, s3: 4, s4: 4, s5: 4}     # section 4
  plant_cost: {f1: 1000000, f2: 1500000, f3: 850000}  # Table 5
  production_cost:                                    # Table 4
    torula: {f1: 0.8, f2: 1, f3: 0.5}
    ethanol: {f1: 1.5, f2: 2.5, f3: 2.5}
    bakers: {f1: 0.8, f2: 1.2, f3: 1}

  fuel_price: 2                                         # section 4
  kilometres_per_litre: 5                               # recovered (printed as litres a kilometre)
  molasses_truck: 25                                    # section 3.4.4
  product_truck: {ethanol: 20, torula: 25, bakers: 25}  # section 3.4.4
  supply_distance:                                      # Table 5; corrected: its second column is f2
    s1: {f1: 0, f2: 328, f3: 520}
    s2: {f1: 352, f2: 0, f3: 220}
    s3: {f1: 310, f2: 90, f3: 0}
    s4: {f1: 1764, f2: 1092, f3: 850}
    s5: {f1: 1086, f2: 1165, f3: 930}
  delivery_distance:                                    # Table 6
    f1: {c1: 1229, c2: 1286, c3: 319, c4: 764, c5: 2728, c6: 10, c7: 1000, c8: 1000}
    f2: {c1: 1565, c2: 822, c3: 500, c4: 1092, c5: 3014, c6: 1000, c7: 10, c8: 1000}
    f3: {c1: 542, c2: 1599, c3: 45, c4: 1077, c5: 2990, c6: 1000, c7: 1000, c8: 10}

views:
  Supply network:
    flow:
      molasses: molasses_sent[site, plant]
      products: delivered[product, plant, customer]
    colour: product
    unit: t a year
  Costs:
    bars:
      Sugar cane: cane_cost
      Molasses transport: molasses_transport_cost
      Product transport: product_transport_cost[*]
      Installation: installation_cost
      Investment: investment_cost
      Operation: operating_cost
      Residue disposal: residue_cost
    unit: $ a year
