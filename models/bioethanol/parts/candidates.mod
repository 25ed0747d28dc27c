# Every campaign that a plant could run, named by six digits: 223112 is 2 ethanol and 2 torula batches on
# 3 biomass fermentors, 1 of each alcohol fermentor and 2 distillation trains.

include "process.mod";

check{i in SCHEDULED}: max_batches[i] <= 9;
check{j in BATCH_STAGE}: max_parallel[j] <= 9;

# A stage has no use for more units than batches.
set CANDIDATE := setof{
    ethanol in 1..max_batches['ethanol'],
    torula in 1..max_batches['torula'],
    biomass in 1..min(max_parallel['biomass'], ethanol + torula),
    alcohol1 in 1..min(max_parallel['alcohol1'], ethanol),
    alcohol2 in 1..min(max_parallel['alcohol2'], ethanol),
    distillation in 1..min(max_parallel['distillation'], ethanol)}
    100000 * ethanol + 10000 * torula + 1000 * biomass + 100 * alcohol1 + 10 * alcohol2 + distillation;

param batches_in{c in CANDIDATE, i in SCHEDULED} := c div (if i = 'ethanol' then 100000 else 10000) mod 10;
param units_in{c in CANDIDATE, j in STAGE} :=
    if j = 'biomass' then c div 1000 mod 10
    else if j = 'alcohol1' then c div 100 mod 10
    else if j = 'alcohol2' then c div 10 mod 10
    else if j = 'distillation' then c mod 10
    else 1;
