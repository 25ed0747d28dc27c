# Case D: discarded residues are charged for.

include "parts/campaign_formulation.mod";
include "parts/disposal.mod";
include "parts/plant_report.mod";
