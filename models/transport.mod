# Ship one product from plants to markets at the least cost. A linear program.

set PLANT;
set MARKET;

param capacity{PLANT} >= 0;             # tonnes
param demand{MARKET} >= 0;              # tonnes
param distance{PLANT, MARKET} >= 0;     # kilometres
param freight >= 0;                     # cost of a tonne-kilometre

var ship{PLANT, MARKET} >= 0;

minimize cost: sum{p in PLANT, m in MARKET} freight * distance[p, m] * ship[p, m];

s.t. supply{p in PLANT}: sum{m in MARKET} ship[p, m] <= capacity[p];
s.t. serve{m in MARKET}: sum{p in PLANT} ship[p, m] >= demand[m];
