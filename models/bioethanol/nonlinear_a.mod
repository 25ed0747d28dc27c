# Cases A and C with products and implications.

include "parts/nonlinear_formulation.mod";
include "parts/plant_report.mod";
