# Cases A and C as the paper writes them.

include "parts/slot_formulation.mod";
include "parts/plant_report.mod";
