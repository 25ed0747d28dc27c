# The paper's model, Eqs. 1-68. A variant includes this, makes its changes, and includes plant_report.mod last.

include "supply_chain.mod";
include "plant_design.mod";
include "slot_schedule.mod";
include "costs.mod";

# The yeasts whose limit (Eq. 1) has ruled designs out: here none.
set LIMITED := {};
