# The equipment on offer and the working year: what both formulations design a plant from.

include "process.mod";

set EQUIPMENT;
set SEMICONTINUOUS within EQUIPMENT;  # sized by a rate, not a volume
set OPTION within 1..100;             # commercial sizes, by number
set REPETITION within 1..100000;      # tt: how often a campaign may be repeated in the horizon

param stage_of{EQUIPMENT} symbolic in STAGE;           # a stage's items are duplicated together
param size_factor{PRODUCT, EQUIPMENT} >= 0, default 0; # SF or D, per tonne of batch
param option_size{EQUIPMENT, OPTION} > 0;              # VF or RF
param cost_coefficient{EQUIPMENT} >= 0;                # alpha
param cost_exponent{EQUIPMENT} >= 0;                   # beta
param capital_charge >= 0;                             # CCF
param horizon > 0;                                     # H, hours a year

set USE := {i in PRODUCT, e in EQUIPMENT: size_factor[i, e] > 0};
check{(i, e) in USE}: (made_with[i], stage_of[e]) in ROUTE;
check{i in PRODUCT}: exists{e in EQUIPMENT} (i, e) in USE;

# Eqs. 11, 12: the size that one tonne of batch needs.
param size_per_tonne{(i, e) in USE} :=
    size_factor[i, e] / if e in SEMICONTINUOUS then processing_time[made_with[i], stage_of[e]] else 1;

# Eq. 58: the yearly cost of one item.
param option_cost{e in EQUIPMENT, p in OPTION} :=
    capital_charge * cost_coefficient[e] * option_size[e, p] ^ cost_exponent[e];
