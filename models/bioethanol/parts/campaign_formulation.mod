# The same problem with its scheduling solved beforehand, which HiGHS proves optimal in seconds.
# A variant includes this, makes its changes, and includes plant_report.mod last.

include "supply_chain.mod";
include "design_choice.mod";
include "design_as_slots.mod";
include "costs.mod";
