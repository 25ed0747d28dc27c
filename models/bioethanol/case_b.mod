# Case B: no residue is discarded.

include "parts/campaign_formulation.mod";
include "parts/no_residues.mod";
include "parts/plant_report.mod";
