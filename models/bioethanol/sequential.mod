# Step 1 of the sequential approach (section 4.1): Eqs. 1-9 alone, blind to what plants cost and can make.

var investment_cost = 0;

include "parts/costs.mod";
include "parts/report.mod";
