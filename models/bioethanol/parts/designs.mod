# Every whole plant design worth building: a campaign and a size for each item, with its cost and capacities.

include "supply_chain.mod";
include "catalogue.mod";

# The batch sizes, in tonnes, at which some item is exactly full (Eqs. 11, 12), numbered from the smallest.
param holds{(i, e) in USE, p in OPTION} := option_size[e, p] / size_per_tonne[i, e];
set FULL{i in PRODUCT} := setof{(i, e) in USE, p in OPTION:
    holds[i, e, p] <= min{(i, other) in USE} max{q in OPTION} holds[i, other, q]} holds[i, e, p];
set LEVEL{i in PRODUCT} := 1..card(FULL[i]);
param batch_size{i in PRODUCT, n in LEVEL[i]} := min{full in FULL[i]: n = 1 or full > batch_size[i, max(n - 1, 1)]} full;

# A sizing is a level of ethanol, torula and baker's yeast. Each item is the smallest that holds all three.
set LEVELS := LEVEL['ethanol'] cross LEVEL['torula'] cross LEVEL['bakers'];
param size_needed{i in PRODUCT, n in LEVEL[i], e in EQUIPMENT} :=
    min{p in OPTION: (i, e) not in USE or holds[i, e, p] >= batch_size[i, n]} option_size[e, p];
param size_in{(x, y, z) in LEVELS, e in EQUIPMENT} :=
    max(size_needed['ethanol', x, e], size_needed['torula', y, e], size_needed['bakers', z, e]);

# Levels that give the same sizes are one sizing: keep the highest, at which each product fills an item.
set SIZING := {(x, y, z) in LEVELS: forall{i in PRODUCT} exists{(i, e) in USE}
    size_in[x, y, z, e] / size_per_tonne[i, e] <= batch_size[i, if i = 'ethanol' then x else if i = 'torula' then y else z]};
param option_in{(x, y, z) in SIZING, e in EQUIPMENT} := min{p in OPTION: option_size[e, p] = size_in[x, y, z, e]} p;
param stage_cost{(x, y, z) in SIZING, j in STAGE} :=
    sum{e in EQUIPMENT: stage_of[e] = j} option_cost[e, option_in[x, y, z, e]];

# Eq. 59
param design_cost{c in CAMPAIGN, (x, y, z) in SIZING} := sum{j in STAGE} units_in[c, j] * stage_cost[x, y, z, j];

# Eq. 1 may rule designs out only while every plant is held to it. A dropped row has no bounds.
set LIMITED := {i in YEAST: forall{f in PLANT} yeast_limit[i, f].ub <= 0};

# Eqs. 23, 24: a year's capacity at level n, less what could never be sold (Eq. 8) or, beside ethanol level x, made (Eq. 1).
param useful_output{i in PRODUCT, c in CAMPAIGN, x in LEVEL['ethanol'], n in LEVEL[i]} := min(
    batch_size[i, n] * yearly_batches[c, made_with[i]],
    max_production[i],
    if i in LIMITED then yeast_per_ethanol[i] * useful_output['ethanol', c, x, x] else max_production[i]);

# Leave out a design if a cheaper one can make as much of everything. Comparing equal ethanol first saves time.
set OFFER := setof{c in CAMPAIGN, (x, y, z) in SIZING} (c, x, y, z, design_cost[c, x, y, z],
    useful_output['ethanol', c, x, x], useful_output['torula', c, x, y], useful_output['bakers', c, x, z]);
set SHORTLIST := {(c, x, y, z, cost, ethanol, torula, bakers) in OFFER:
    not exists{(c2, x2, y2, z2, cost2, ethanol, torula2, bakers2) in OFFER}
        (cost2 < cost and torula2 >= torula and bakers2 >= bakers)};
set DESIGN := setof{(c, x, y, z, cost, ethanol, torula, bakers) in SHORTLIST:
    not exists{(c2, x2, y2, z2, cost2, ethanol2, torula2, bakers2) in SHORTLIST}
        (cost2 < cost and ethanol2 >= ethanol and torula2 >= torula and bakers2 >= bakers)} (c, x, y, z);
