# Case B as the paper writes it.

include "parts/slot_formulation.mod";
include "parts/no_residues.mod";
include "parts/plant_report.mod";
