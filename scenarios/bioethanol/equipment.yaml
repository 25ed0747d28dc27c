# The study's data, 3 of 3: equipment and the working year.
extends: network.yaml
data:
  horizon: 7500         # section 4, hours
  capital_charge: 0.25  # recovered
  # Section 4; corrected: 18 points of step 10 end at 305, not 315.
  REPETITION: [135, 145, 155, 165, 175, 185, 195, 205, 215, 225, 235, 245, 255, 265, 275, 285, 295, 305]

  EQUIPMENT:  # Table 1, units 1-11
    [biomass_fermentor, alcohol_fermentor1, alcohol_fermentor2, centrifuge, evaporator, dryer,
     feed_vessel, still_evaporator, column, condenser, distillate_tank]
  SEMICONTINUOUS: [centrifuge, evaporator, dryer, still_evaporator, column, condenser]  # units 8-10: recovered
  stage_of:  # Table 1
    biomass_fermentor: biomass
    alcohol_fermentor1: alcohol1
    alcohol_fermentor2: alcohol2
    centrifuge: subtrain
    evaporator: subtrain
    dryer: subtrain
    feed_vessel: distillation
    still_evaporator: distillation
    column: distillation
    condenser: distillation
    distillate_tank: distillation

  # Table 1, per tonne of batch. Recovered: the printed figures are hundredths per kilogram, so 0.473 is 4.73.
  size_factor:
    ethanol:
      biomass_fermentor: 4.73   # recovered
      alcohol_fermentor1: 5.4   # recovered
      alcohol_fermentor2: 6.12  # recovered
      centrifuge: 0.588         # assumed: per tonne
      feed_vessel: 4.5          # recovered
      still_evaporator: 23.3    # recovered
      column: 0.972             # recovered
      condenser: 39.4           # recovered
      distillate_tank: 1.27     # recovered
    torula:
      biomass_fermentor: 25     # recovered
      centrifuge: 0.588         # assumed: per tonne
      evaporator: 11.4          # assumed: per kilogram of yeast
      dryer: 67.13              # fitted: the largest dryer then caps f1 where the paper says it is capped
    bakers:
      centrifuge: 0.588         # assumed: per tonne
      evaporator: 11.4          # assumed: per kilogram of yeast
      dryer: 22                 # assumed: per tonne of yeast

  OPTION: [1, 2, 3, 4, 5]  # Table 3
  option_size:             # Table 3
    biomass_fermentor: {1: 150, 2: 350, 3: 550, 4: 700, 5: 1100}
    alcohol_fermentor1: {1: 200, 2: 350, 3: 400, 4: 700, 5: 1400}
    alcohol_fermentor2: {1: 235, 2: 470, 3: 800, 4: 940, 5: 1600}
    centrifuge: {1: 40, 2: 50, 3: 80, 4: 100, 5: 160}
    evaporator: {1: 7, 2: 15, 3: 30, 4: 60, 5: 120}
    dryer: {1: 65, 2: 130, 3: 200, 4: 260, 5: 400}
    feed_vessel: {1: 175, 2: 350, 3: 600, 4: 700, 5: 1200}
    still_evaporator: {1: 75, 2: 150, 3: 300, 4: 600, 5: 900}
    column: {1: 2, 2: 4, 3: 6, 4: 8, 5: 10}
    condenser: {1: 100, 2: 200, 3: 300, 4: 400, 5: 600}
    distillate_tank: {1: 50, 2: 100, 3: 150, 4: 200, 5: 300}
  cost_coefficient:        # Table 3
    biomass_fermentor: 40020
    alcohol_fermentor1: 24200
    alcohol_fermentor2: 24200
    centrifuge: 25000
    evaporator: 30300
    dryer: 59600
    feed_vessel: 31100
    still_evaporator: 9760
    column: 151312
    condenser: 7255
    distillate_tank: 31100
  cost_exponent:           # Table 3
    biomass_fermentor: 0.6
    alcohol_fermentor1: 0.45
    alcohol_fermentor2: 0.45
    centrifuge: 0.68
    evaporator: 0.53
    dryer: 0.6
    feed_vessel: 0.6
    still_evaporator: 0.65
    column: 0.65
    condenser: 0.65
    distillate_tank: 0.6

views:
  Campaigns:
    gantt: in_slot[product, batch, stage, unit, slot, plant]
    start: slot_start[stage, unit, slot, plant]
    end: slot_end[stage, unit, slot, plant]
    rows: [stage, unit]
    colour: product
    label: batch
    split: plant
    unit: hours; each bar is numbered with its batch
  Units:
    table: units[stage, plant]
    columns: plant
  Sizes:
    table: size[equipment, plant]
    columns: plant
