# Case B with production given.

include "parts/campaign_formulation.mod";
include "parts/no_residues.mod";
include "parts/fixed_plan.mod";
include "parts/plant_report.mod";
