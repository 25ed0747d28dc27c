model: ../models/lot_sizing.mod
data:
  weeks: 6
  demand: {1: 40, 2: 25, 3: 70, 4: 15, 5: 60, 6: 45}
  capacity: 120
  setup_price: 150
  holding_price: 2
