# Cases A and C.

include "parts/campaign_formulation.mod";
include "parts/plant_report.mod";
