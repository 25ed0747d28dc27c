# The slot formulation before the paper linearises it: the compiler derives Eqs. 25-32, 38-40, 54 and 60-63.

include "slot_formulation.mod";

drop share_needs_batches;
drop share_needs_size;
drop shares_add_up;
drop cycle_shares_add_up;
drop cycle_share_needs_repetitions;
drop next_stage_not_late;
drop next_stage_not_early;
drop pay_for_item;

# Eqs. 23, 24
redeclare s.t. capacity{(i, e) in USE, f in PLANT}:
    repetitions[f] >= sum{p in OPTION, n in 1..max_batches[made_with[i]]} size_per_tonne[i, e] / (option_size[e, p] * n)
        * production[i, f] * size_chosen[e, p, f] * batches_chosen[made_with[i], n, f];

# Eq. 37
redeclare s.t. within_horizon{f in PLANT}: sum{d in REPETITION} d * repetitions_chosen[d, f] * cycle_time[f] <= horizon;

# Eqs. 50-53
s.t. zero_wait{(i, j, next, b, k, l, u, m) in HANDOVER, f in PLANT}:
    in_slot[i, b, j, k, l, f] = 1 and in_slot[i, b, next, u, m, f] = 1
    ==> slot_end[j, k, l, f] - overlap[i, j, next] = slot_start[next, u, m, f];

# Eq. 59
redeclare var investment_cost = sum{e in EQUIPMENT, k in 1..max_units[stage_of[e]], p in OPTION, f in PLANT}
    option_cost[e, p] * unit_used[stage_of[e], k, f] * size_chosen[e, p, f];
