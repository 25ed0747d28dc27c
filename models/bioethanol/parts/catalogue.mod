# The catalogue of campaigns, which a scenario takes from a sweep of schedule.mod, and the ones worth running.

include "candidates.mod";
include "equipment.mod";
include "slot_sets.mod";

param catalogue_cycle{CANDIDATE} > 0;
param catalogue_start{c in CANDIDATE, (i, b) in BATCH: b <= batches_in[c, i]};
param catalogue_unit{c in CANDIDATE, (i, b, j) in VISIT: b <= batches_in[c, i] and j in BATCH_STAGE};

# Rounded, so that the solver's tolerance cannot decide whether a campaign fits the horizon.
param cycle_of{c in CANDIDATE} := round(catalogue_cycle[c], 4);
set FITTING_REPETITION{c in CANDIDATE} := {d in REPETITION: d * cycle_of[c] <= horizon + 1e-6};  # Eq. 33
set FITTING := {c in CANDIDATE: card(FITTING_REPETITION[c]) > 0};

# Repetitions cost nothing and add capacity, so a campaign runs as often as it can.
param repetitions_of{c in FITTING} := max{d in FITTING_REPETITION[c]} d;
param yearly_batches{c in FITTING, i in SCHEDULED} := batches_in[c, i] * repetitions_of[c];  # Eq. 14

# Leave out a campaign if another makes as many batches on no more units. Of two equals the lower number stays.
set CAMPAIGN := {c in FITTING: not exists{other in FITTING} (
    other <> c
    and (forall{i in SCHEDULED} yearly_batches[other, i] >= yearly_batches[c, i])
    and (forall{j in BATCH_STAGE} units_in[other, j] <= units_in[c, j])
    and (other < c
        or (exists{i in SCHEDULED} yearly_batches[other, i] > yearly_batches[c, i])
        or (exists{j in BATCH_STAGE} units_in[other, j] < units_in[c, j])))};
