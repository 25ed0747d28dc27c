# Case A with production given: the paper's plan, or step 2 of the sequential approach.

include "parts/campaign_formulation.mod";
include "parts/fixed_plan.mod";
include "parts/plant_report.mod";
