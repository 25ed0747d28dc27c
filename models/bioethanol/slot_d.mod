# Case D as the paper writes it.

include "parts/slot_formulation.mod";
include "parts/disposal.mod";
include "parts/plant_report.mod";
