model: ../models/transport.mod
data:
  PLANT: [north, south]
  MARKET: [harbour, hills, plain]
  capacity: {north: 400, south: 500}
  demand: {harbour: 300, hills: 200, plain: 250}
  freight: 0.08
tables:
  distance: transport-distance.csv
