# Slot formulation: each batch takes a time slot on a unit of every stage on its route (section 3.3).

include "plant_design.mod";

# M1 and M2, which the paper does not give. Every batch passes the one subtrain within a cycle, so a campaign
# that starts at 0 ends by then.
param latest_time := max{i in SCHEDULED} taken_after[i, 'subtrain'] + max_cycle
    + max{i in SCHEDULED} (batch_duration[i] - released_after[i, 'subtrain']);

var in_slot{PLACEMENT, PLANT} binary;             # Y
var slot_start{SLOT, PLANT} >= 0, <= latest_time; # TI
var slot_end{SLOT, PLANT} >= 0, <= latest_time;   # TF

# Eq. 42
s.t. one_slot_a_batch{(i, b, j) in VISIT, f in PLANT}:
    sum{(j, k, l) in SLOT} in_slot[i, b, j, k, l, f] <= installed[f];

# Eq. 43. unit_used in place of ex is one of the logical constraints that the paper cites without stating.
s.t. one_batch_a_slot{(j, k, l) in SLOT, f in PLANT}:
    sum{(i, b, j) in VISIT} in_slot[i, b, j, k, l, f] <= unit_used[j, k, f];

# Eq. 44, for consecutive stages; the other pairs follow.
s.t. whole_route{(i, j, next) in TRANSFER, (i, b) in BATCH, f in PLANT}:
    sum{(j, k, l) in SLOT} in_slot[i, b, j, k, l, f] = sum{(next, k, l) in SLOT} in_slot[i, b, next, k, l, f];

# Eq. 45, corrected: its right side is batch b + 1 in the same stage.
s.t. batches_in_order{(i, b, j) in VISIT, f in PLANT: b < max_batches[i]}:
    sum{(j, k, l) in SLOT} in_slot[i, b, j, k, l, f] >= sum{(j, k, l) in SLOT} in_slot[i, b + 1, j, k, l, f];

# Eq. 46
s.t. batch_count{(i, j) in ROUTE, f in PLANT}:
    batches[i, f] = sum{(i, b) in BATCH, (j, k, l) in SLOT} in_slot[i, b, j, k, l, f];

# Assumed, another of the cited logical constraints: a unit's empty slots come last.
s.t. slots_in_order{(j, k, l) in SLOT, f in PLANT: l > 1}:
    sum{(i, b, j) in VISIT} in_slot[i, b, j, k, l, f] <= sum{(i, b, j) in VISIT} in_slot[i, b, j, k, l - 1, f];

# Eq. 47
s.t. slot_length{(j, k, l) in SLOT, f in PLANT}:
    slot_end[j, k, l, f] = slot_start[j, k, l, f] + sum{(i, b, j) in VISIT} holding_time[i, j] * in_slot[i, b, j, k, l, f];

# Eq. 48
s.t. no_overlap{(j, k, l) in SLOT, f in PLANT: l < slots[j, k]}: slot_end[j, k, l, f] <= slot_start[j, k, l + 1, f];

# Eq. 49, by big-M: an empty slot starts when the one before it ends.
s.t. empty_slot_follows{(j, k, l) in SLOT, f in PLANT: l < slots[j, k]}:
    slot_end[j, k, l, f] - slot_start[j, k, l + 1, f] >= -latest_time * sum{(i, b, j) in VISIT} in_slot[i, b, j, k, l + 1, f];

# Zero wait (Eqs. 50-53), by big-M. A batch may pass from slot l of unit k to slot m of unit u of the next stage.
# Eqs. 52 and 53 are corrected: stages next to the subtrain overlap with it.
set HANDOVER := {(i, j, next) in TRANSFER, (i, b) in BATCH, (j, k, l) in SLOT, (next, u, m) in SLOT};

# Eq. 54a
s.t. next_stage_not_late{(i, j, next, b, k, l, u, m) in HANDOVER, f in PLANT}:
    slot_end[j, k, l, f] - overlap[i, j, next] - slot_start[next, u, m, f]
    >= (latest_time + overlap[i, j, next]) * (in_slot[i, b, j, k, l, f] + in_slot[i, b, next, u, m, f] - 2);

# Eq. 54b
s.t. next_stage_not_early{(i, j, next, b, k, l, u, m) in HANDOVER, f in PLANT}:
    slot_start[next, u, m, f] + overlap[i, j, next] - slot_end[j, k, l, f]
    >= latest_time * (in_slot[i, b, j, k, l, f] + in_slot[i, b, next, u, m, f] - 2);

# Eq. 55, corrected: from the start of a unit's first slot to the end of its last.
s.t. cycle_spans_unit{(j, k) in UNIT, f in PLANT}: cycle_time[f] >= slot_end[j, k, slots[j, k], f] - slot_start[j, k, 1, f];
