# Production is given for some products; the rest is still chosen.

set PLANNED within PRODUCT default PRODUCT;
param target{PLANNED, PLANT};

fix {i in PLANNED, f in PLANT} production[i, f] := target[i, f];
