# Slot formulation: units, sizes, the campaign's batch counts and its repetitions (sections 3.2, 3.4.3).
# Batch and semicontinuous items share each constraint, so most stand for two equations.

include "supply_chain.mod";
include "equipment.mod";
include "slot_sets.mod";

param max_cycle := horizon / min{d in REPETITION} d;  # CTC^UP

var unit_used{UNIT, PLANT} binary;                                        # z
var size_chosen{EQUIPMENT, OPTION, PLANT} binary;                         # v, r
var batches_chosen{i in SCHEDULED, 1..max_batches[i], PLANT} binary;      # x
var repetitions_chosen{REPETITION, PLANT} binary;                         # NNC
var cycle_time{PLANT} >= 0, <= max_cycle;                                 # CTC

var units{j in STAGE, f in PLANT} = sum{(j, k) in UNIT} unit_used[j, k, f];
var batches{i in SCHEDULED, f in PLANT} = sum{n in 1..max_batches[i]} n * batches_chosen[i, n, f];   # Eq. 18
var size{e in EQUIPMENT, f in PLANT} = sum{p in OPTION} option_size[e, p] * size_chosen[e, p, f];    # Eqs. 19, 20
var repetitions{f in PLANT} = sum{d in REPETITION} d * repetitions_chosen[d, f];                     # Eq. 34

# Assumed: an installed plant has the first unit of every stage.
s.t. first_unit{j in STAGE, f in PLANT}: unit_used[j, 1, f] = installed[f];

# Eq. 10
s.t. units_in_order{(j, k) in UNIT, f in PLANT: k > 1}: unit_used[j, k, f] <= unit_used[j, k - 1, f];

# Eq. 17
s.t. one_batch_count{i in SCHEDULED, f in PLANT}: sum{n in 1..max_batches[i]} batches_chosen[i, n, f] = installed[f];

# Eqs. 21, 22
s.t. one_size{e in EQUIPMENT, f in PLANT}: sum{p in OPTION} size_chosen[e, p, f] = installed[f];

# Eq. 35
s.t. one_repetition_count{f in PLANT}: sum{d in REPETITION} repetitions_chosen[d, f] = installed[f];

# Capacity (Eqs. 13-16, 23, 24), linearised. production_share is production * size_chosen * batches_chosen.

var production_share{(i, e) in USE, OPTION, 1..max_batches[made_with[i]], PLANT} >= 0, <= max_production[i];  # w, u

# Eqs. 25, 28
s.t. share_needs_batches{(i, e) in USE, n in 1..max_batches[made_with[i]], f in PLANT}:
    sum{p in OPTION} production_share[i, e, p, n, f] <= max_production[i] * batches_chosen[made_with[i], n, f];

# Eqs. 26, 29
s.t. share_needs_size{(i, e) in USE, p in OPTION, f in PLANT}:
    sum{n in 1..max_batches[made_with[i]]} production_share[i, e, p, n, f] <= max_production[i] * size_chosen[e, p, f];

# Eqs. 27, 30
s.t. shares_add_up{(i, e) in USE, f in PLANT}:
    sum{p in OPTION, n in 1..max_batches[made_with[i]]} production_share[i, e, p, n, f] = production[i, f];

# Eqs. 31, 32
s.t. capacity{(i, e) in USE, f in PLANT}:
    repetitions[f] >= sum{p in OPTION, n in 1..max_batches[made_with[i]]}
        size_per_tonne[i, e] / (option_size[e, p] * n) * production_share[i, e, p, n, f];

# The horizon (Eqs. 33, 36, 37), linearised. cycle_share is cycle_time * repetitions_chosen.

var cycle_share{REPETITION, PLANT} >= 0, <= max_cycle;  # ww

# Eq. 38
s.t. within_horizon{f in PLANT}: sum{d in REPETITION} d * cycle_share[d, f] <= horizon;

# Eq. 39
s.t. cycle_shares_add_up{f in PLANT}: sum{d in REPETITION} cycle_share[d, f] = cycle_time[f];

# Eq. 40
s.t. cycle_share_needs_repetitions{d in REPETITION, f in PLANT}: cycle_share[d, f] <= max_cycle * repetitions_chosen[d, f];

# Investment (Eq. 59), linearised. item_bought is size_chosen * unit_used.

var item_bought{e in EQUIPMENT, 1..max_units[stage_of[e]], OPTION, PLANT} >= 0, <= 1;  # e, ee; the bounds are Eqs. 62, 63

# Eqs. 60, 61
s.t. pay_for_item{e in EQUIPMENT, k in 1..max_units[stage_of[e]], p in OPTION, f in PLANT}:
    item_bought[e, k, p, f] >= size_chosen[e, p, f] + unit_used[stage_of[e], k, f] - 1;

# Eq. 64, INVC
var investment_cost = sum{e in EQUIPMENT, k in 1..max_units[stage_of[e]], p in OPTION, f in PLANT}
    option_cost[e, p] * item_bought[e, k, p, f];
