# Case B with products and implications.

include "parts/nonlinear_formulation.mod";
include "parts/no_residues.mod";
include "parts/plant_report.mod";
