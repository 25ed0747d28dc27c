# The batches, units and time slots that a campaign can use (section 3.3).

include "process.mod";

set BATCH := {i in SCHEDULED, b in 1..max_batches[i]};
set VISIT := {(i, b) in BATCH, j in STAGE: (i, j) in ROUTE};
set UNIT := {j in STAGE, k in 1..max_units[j]};

# Eq. 41
param slots{(j, k) in UNIT} := ceil(sum{(i, j) in ROUTE} max_batches[i] / k);
set SLOT := {(j, k) in UNIT, l in 1..slots[j, k]};

set PLACEMENT := {(i, b, j) in VISIT, (j, k, l) in SLOT};
