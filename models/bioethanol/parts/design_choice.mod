# Campaign formulation: an installed plant is built to one whole design. This replaces Eqs. 10-55 and 59-64.

include "designs.mod";

var built{DESIGN, PLANT} binary;

# Eqs. 17, 21, 22, 35
s.t. one_design{f in PLANT}: sum{(c, x, y, z) in DESIGN} built[c, x, y, z, f] = installed[f];

# Eqs. 23, 24
s.t. capacity{i in PRODUCT, f in PLANT}: production[i, f] <= sum{(c, x, y, z) in DESIGN}
    useful_output[i, c, x, if i = 'ethanol' then x else if i = 'torula' then y else z] * built[c, x, y, z, f];

# Eq. 59, INVC
var investment_cost = sum{(c, x, y, z) in DESIGN, f in PLANT} design_cost[c, x, y, z] * built[c, x, y, z, f];
