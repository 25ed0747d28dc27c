# The flowsheet (Fig. 1) and its timing: all that a schedule depends on.

set PRODUCT := {'ethanol', 'torula', 'bakers'};
set YEAST := {'torula', 'bakers'};

# Baker's yeast is made along with each ethanol batch and has no batches of its own (assumed).
set SCHEDULED := {'ethanol', 'torula'};
param made_with{i in PRODUCT} symbolic := if i = 'bakers' then 'ethanol' else i;

# The subtrain (centrifuge, evaporator, dryer) is semicontinuous; the others are batch stages.
set BATCH_STAGE := {'biomass', 'alcohol1', 'alcohol2', 'distillation'};
set STAGE := {'biomass', 'alcohol1', 'alcohol2', 'subtrain', 'distillation'};

set TRANSFER := {
    ('ethanol', 'biomass', 'alcohol1'),
    ('ethanol', 'alcohol1', 'alcohol2'),
    ('ethanol', 'alcohol2', 'subtrain'),
    ('ethanol', 'subtrain', 'distillation'),
    ('torula', 'biomass', 'subtrain')};
set ROUTE := setof{(i, j, next) in TRANSFER} (i, j) union setof{(i, j, next) in TRANSFER} (i, next);

param processing_time{ROUTE} > 0;              # t, hours
param max_batches{SCHEDULED} integer >= 1;     # NBC^UP, batches in a campaign
param max_parallel{BATCH_STAGE} integer >= 1;  # K, out-of-phase units
param max_units{j in STAGE} := if j in BATCH_STAGE then max_parallel[j] else 1;

# A vessel is held while the subtrain fills or empties it (section 3.3.1), so neighbouring stages overlap.
param filling_time{(i, j) in ROUTE} := if (i, 'subtrain', j) in TRANSFER then processing_time[i, 'subtrain'] else 0;
param emptying_time{(i, j) in ROUTE} := if (i, j, 'subtrain') in TRANSFER then processing_time[i, 'subtrain'] else 0;
param holding_time{(i, j) in ROUTE} := filling_time[i, j] + processing_time[i, j] + emptying_time[i, j];  # T
param overlap{(i, j, next) in TRANSFER} := emptying_time[i, j] + filling_time[i, next];

# Hours from a batch's start until it takes and releases a unit of each stage, under zero wait.
param taken_after{(i, j) in ROUTE} :=
    sum{(i, previous, j) in TRANSFER} (taken_after[i, previous] + holding_time[i, previous] - overlap[i, previous, j]);
param released_after{(i, j) in ROUTE} := taken_after[i, j] + holding_time[i, j];
param batch_duration{i in SCHEDULED} := max{(i, j) in ROUTE} released_after[i, j];
