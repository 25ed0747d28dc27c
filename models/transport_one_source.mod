# A variant: each market is served by one plant only.

include "transport.mod";

var serves{PLANT, MARKET} binary;

s.t. one_source{m in MARKET}: sum{p in PLANT} serves[p, m] = 1;
redeclare s.t. serve{p in PLANT, m in MARKET}: ship[p, m] = demand[m] * serves[p, m];
