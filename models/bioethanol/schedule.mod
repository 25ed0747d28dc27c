# The shortest cycle of one campaign: Eqs. 42-55 once the batch and unit counts are known.
# Under zero wait one start time places a batch in every stage, so no slots are needed.

include "parts/candidates.mod";

param campaign in CANDIDATE;

set BATCH := {i in SCHEDULED, b in 1..batches_in[campaign, i]};
set VISIT := {(i, b) in BATCH, j in STAGE: (i, j) in ROUTE};

# Units are alike, so a stage's n-th batch needs none beyond the n-th; with a unit for every batch it takes that one.
param visits{j in STAGE} := card({(i, b, j) in VISIT});
param place{(i, b, j) in VISIT} := b + if i = 'torula' then batches_in[campaign, 'ethanol'];
set CHOICE{(i, b, j) in VISIT} :=
    if units_in[campaign, j] = visits[j] then {place[i, b, j]} else 1..min(units_in[campaign, j], place[i, b, j]);

# Two batches that could meet in a stage. Those of one product are alike, so they run in their numbers' order.
set PAIR := {(i, b, j) in VISIT, (h, a, j) in VISIT: i <> h or b < a};

# Time enough to run the batches one after another.
param serial_time := sum{(i, b) in BATCH} batch_duration[i];

var start{(i, b) in BATCH} >= 0, <= serial_time - batch_duration[i];
var assigned{(i, b, j) in VISIT, CHOICE[i, b, j]} binary;
var cycle >= max{(i, j) in ROUTE} ceil(batches_in[campaign, i] / units_in[campaign, j]) * holding_time[i, j], <= serial_time;

# 1 when the first batch of the pair comes before the second on the same unit.
var precedes{PAIR} binary;

var unit_of{(i, b, j) in VISIT: j in BATCH_STAGE} = sum{k in CHOICE[i, b, j]} k * assigned[i, b, j, k];

minimize shortest: cycle;

# Eqs. 42, 44
s.t. one_unit{(i, b, j) in VISIT}: sum{k in CHOICE[i, b, j]} assigned[i, b, j, k] = 1;

# Eq. 43
s.t. take_turns{(i, b, j, h, a) in PAIR, k in CHOICE[i, b, j] inter CHOICE[h, a, j]: i <= h}:
    precedes[i, b, j, h, a] + (if i <> h then precedes[h, a, j, i, b]) >= assigned[i, b, j, k] + assigned[h, a, j, k] - 1;
s.t. one_order{(i, b, j, h, a) in PAIR: i < h}: precedes[i, b, j, h, a] + precedes[h, a, j, i, b] <= 1;

# Eqs. 47, 48, 50-53
s.t. no_overlap{(i, b, j, h, a) in PAIR}:
    start[i, b] + released_after[i, j] <= start[h, a] + taken_after[h, j] + serial_time * (1 - precedes[i, b, j, h, a]);

# Eq. 55
s.t. span{(i, b, j, h, a) in PAIR}:
    start[h, a] + released_after[h, j] - start[i, b] - taken_after[i, j]
    <= cycle + serial_time * (1 - precedes[i, b, j, h, a]);

# Implied, but it gives the solver its bound.
s.t. workload{j in STAGE, k in 1..units_in[campaign, j]}:
    sum{(i, b, j) in VISIT: k in CHOICE[i, b, j]} holding_time[i, j] * assigned[i, b, j, k] <= cycle;
