# Case D with products and implications.

include "parts/nonlinear_formulation.mod";
include "parts/disposal.mod";
include "parts/plant_report.mod";
