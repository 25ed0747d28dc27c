# The chosen designs in the slot formulation's names. None of this is in the matrix: it lets both formulations
# share one report, and the slot formulation start from a campaign solution.

include "design_choice.mod";

set RUN := setof{(c, x, y, z) in DESIGN} c;
var runs{c in RUN, f in PLANT} = sum{(c, x, y, z) in DESIGN} built[c, x, y, z, f];

var units{j in STAGE, f in PLANT} = sum{c in RUN} units_in[c, j] * runs[c, f];
var batches{i in SCHEDULED, f in PLANT} = sum{c in RUN} batches_in[c, i] * runs[c, f];
var repetitions{f in PLANT} = sum{c in RUN} repetitions_of[c] * runs[c, f];
var cycle_time{f in PLANT} = sum{c in RUN} cycle_of[c] * runs[c, f];
var size{e in EQUIPMENT, f in PLANT} = sum{(c, x, y, z) in DESIGN} size_in[x, y, z, e] * built[c, x, y, z, f];

var unit_used{(j, k) in UNIT, f in PLANT} = sum{c in RUN: k <= units_in[c, j]} runs[c, f];
var batches_chosen{i in SCHEDULED, n in 1..max_batches[i], f in PLANT} = sum{c in RUN: batches_in[c, i] = n} runs[c, f];
var repetitions_chosen{d in REPETITION, f in PLANT} = sum{c in RUN: repetitions_of[c] = d} runs[c, f];
var size_chosen{e in EQUIPMENT, p in OPTION, f in PLANT} =
    sum{(c, x, y, z) in DESIGN: option_in[x, y, z, e] = p} built[c, x, y, z, f];

# A campaign's timetable, from hour 0.
set STEP := {c in RUN, (i, b, j) in VISIT: b <= batches_in[c, i]};
param release_time{(c, i, b, j) in STEP} :=
    catalogue_start[c, i, b] + released_after[i, j] - min{(c, h, a, 'subtrain') in STEP} catalogue_start[c, h, a];

# Eq. 41 gives later units fewer slots, so units are renumbered with the busiest first.
param listed_unit{(c, i, b, j) in STEP} := if j in BATCH_STAGE then round(catalogue_unit[c, i, b, j]) else 1;
param load{c in RUN, (j, k) in UNIT} := card({(c, i, b, j) in STEP: listed_unit[c, i, b, j] = k});
param unit_number{c in RUN, (j, k) in UNIT} :=
    card({(j, u) in UNIT: load[c, j, u] > load[c, j, k] or load[c, j, u] = load[c, j, k] and u <= k});
set TIMETABLE := setof{(c, i, b, j) in STEP} (c, i, b, j, unit_number[c, j, listed_unit[c, i, b, j]],
    card({(c, h, a, j) in STEP:
        listed_unit[c, h, a, j] = listed_unit[c, i, b, j] and release_time[c, h, a, j] <= release_time[c, i, b, j]}));

var in_slot{(i, b, j, k, l) in PLACEMENT, f in PLANT} = sum{(c, i, b, j, k, l) in TIMETABLE} runs[c, f];
var slot_end{(j, k, l) in SLOT, f in PLANT} = sum{(c, i, b, j, k, m) in TIMETABLE:
    m = l or m < l and m = load[c, j, listed_unit[c, i, b, j]]} release_time[c, i, b, j] * runs[c, f];
var slot_start{(j, k, l) in SLOT, f in PLANT} =
    slot_end[j, k, l, f] - sum{(i, b, j) in VISIT} holding_time[i, j] * in_slot[i, b, j, k, l, f];
