# Case D (section 4.4): vinasses not made into torula, and cream not made into baker's yeast, are charged for.

param residue_per_ethanol{YEAST} >= 0;
param residue_per_yeast{YEAST} >= 0;
param disposal_price{YEAST} >= 0;  # C_vin, C_cream, a tonne

# Eqs. 69, 70: Vres and VCres
var residue{i in YEAST, f in PLANT} =
    residue_per_ethanol[i] * production['ethanol', f] - residue_per_yeast[i] * production[i, f];

# Assumed: the paper gives the residues no sign.
s.t. residue_not_negative{i in YEAST, f in PLANT}: residue[i, f] >= 0;

# Eq. 71
redeclare var residue_cost = sum{i in YEAST, f in PLANT} disposal_price[i] * residue[i, f];
