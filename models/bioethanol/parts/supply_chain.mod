# Where plants stand, and the flows of molasses and products (section 3.1). Amounts are tonnes a year.

include "process.mod";

set SITE;      # sugar cane sites
set PLANT;     # possible plant locations
set CUSTOMER;  # customer zones

param cane_available{SITE} >= 0;                     # QSC^UP
param molasses_per_cane > 0;                         # sigma
param ethanol_per_molasses > 0;                      # fc
param yeast_per_ethanol{YEAST} >= 0;                 # rho
param max_demand{PRODUCT, CUSTOMER} >= 0, default 0; # DM^UP
param min_demand{i in PRODUCT, c in CUSTOMER} >= 0, <= max_demand[i, c], default 0;  # DM^LO

param max_molasses{s in SITE} := molasses_per_cane * cane_available[s];
param max_production{i in PRODUCT} := sum{c in CUSTOMER} max_demand[i, c];  # Q^UP

var installed{PLANT} binary;                                                 # ex
var molasses_made{s in SITE} >= 0, <= max_molasses[s];                       # QM; the bound is Eq. 2
var molasses_sent{s in SITE, PLANT} >= 0, <= max_molasses[s];                # QR
var production{i in PRODUCT, PLANT} >= 0, <= max_production[i];              # Q
var delivered{i in PRODUCT, PLANT, c in CUSTOMER} >= 0, <= max_demand[i, c]; # QC

# Eq. 1. The campaign formulation also builds this limit into useful_output (designs.mod).
s.t. yeast_limit{i in YEAST, f in PLANT}: production[i, f] <= yeast_per_ethanol[i] * production['ethanol', f];

# Eq. 3
s.t. molasses_balance{s in SITE}: molasses_made[s] = sum{f in PLANT} molasses_sent[s, f];

# Eq. 4, corrected: the printed product ex * QM is bilinear, so QM's bound stands in for it.
s.t. supply_needs_plant{s in SITE, f in PLANT}: molasses_sent[s, f] <= max_molasses[s] * installed[f];

# Eq. 5, corrected: the paper prints the factor on the other side.
s.t. ethanol_yield{f in PLANT}: production['ethanol', f] = ethanol_per_molasses * sum{s in SITE} molasses_sent[s, f];

# Eq. 6
s.t. no_storage{i in PRODUCT, f in PLANT}: sum{c in CUSTOMER} delivered[i, f, c] = production[i, f];

# Eq. 7, corrected: its lower bound would make every plant serve the whole minimum demand.
s.t. delivery_needs_plant{i in PRODUCT, f in PLANT, c in CUSTOMER: max_demand[i, c] > 0}:
    delivered[i, f, c] <= max_demand[i, c] * installed[f];

# Eqs. 8, 9
s.t. demand{i in PRODUCT, c in CUSTOMER: max_demand[i, c] > 0}:
    min_demand[i, c] <= sum{f in PLANT} delivered[i, f, c] <= max_demand[i, c];
