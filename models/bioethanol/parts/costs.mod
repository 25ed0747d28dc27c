# The lines of Table 8 and the objective (section 3.4), in dollars a year.
# Include it after a formulation has declared investment_cost.

include "supply_chain.mod";

param ethanol_price >= 0;                      # pr, a tonne
param yeast_price >= 0;                        # pr of both yeasts
param cane_price{SITE} >= 0;                   # CSCane, a tonne
param plant_cost{PLANT} >= 0;                  # inc
param production_cost{PRODUCT, PLANT} >= 0;    # Oper, a tonne
param fuel_price >= 0;                         # C_fuel, a litre
param kilometres_per_litre > 0;
param supply_distance{SITE, PLANT} >= 0;       # dist1, km
param delivery_distance{PLANT, CUSTOMER} >= 0; # dist2, km
param molasses_truck > 0;                      # Cap_1, tonnes
param product_truck{PRODUCT} > 0;              # Cap_i, tonnes

param price{i in PRODUCT} := if i in YEAST then yeast_price else ethanol_price;

# Eq. 65, recovered: trucks drive there and back, for products too.
param trip_cost_per_kilometre := 2 * fuel_price / kilometres_per_litre;

# Eq. 56, IS
var sales{i in PRODUCT} = sum{f in PLANT, c in CUSTOMER} price[i] * delivered[i, f, c];
var income = sum{i in PRODUCT} sales[i];

# Eq. 57, INSC
var installation_cost = sum{f in PLANT} plant_cost[f] * installed[f];

# Eq. 65, TRANC
var molasses_transport_cost = sum{s in SITE, f in PLANT}
    trip_cost_per_kilometre * supply_distance[s, f] / molasses_truck * molasses_sent[s, f];
var product_transport_cost{i in PRODUCT} = sum{f in PLANT, c in CUSTOMER}
    trip_cost_per_kilometre * delivery_distance[f, c] / product_truck[i] * delivered[i, f, c];

# Eq. 66, SCC
var cane_cost = sum{s in SITE} cane_price[s] / molasses_per_cane * molasses_made[s];

# Eq. 67, OC
var operating_cost = sum{i in PRODUCT, f in PLANT} production_cost[i, f] * production[i, f];

# ResC: nothing unless disposal.mod charges for it.
var residue_cost = 0;

var total_cost = installation_cost + investment_cost + molasses_transport_cost
    + sum{i in PRODUCT} product_transport_cost[i] + cane_cost + operating_cost + residue_cost;

# Eq. 68, ANB
maximize net_benefit: income - total_cost;
