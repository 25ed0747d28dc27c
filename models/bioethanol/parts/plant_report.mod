# After report.mod: each plant's design and its campaign, for either formulation.

include "report.mod";

# Designs were ruled out by Eq. 1 as it is written, so a variant's yeast_limit may be no looser.
check{i in LIMITED, f in PLANT}:
    yeast_limit[i, f] - yeast_limit[i, f].ub + 0.01 >=  # to loosen it, add: redeclare set LIMITED := {};
    production[i, f] - yeast_per_ethanol[i] * production['ethanol', f];

# Eq. 55. In the slot formulation cycle_time is only bounded by this.
param cycle_length{f in OPEN} := max{(j, k) in UNIT} (slot_end[j, k, slots[j, k], f] - slot_start[j, k, 1, f]);

printf "\n%-26s", "Design (units x size)";
printf{f in OPEN} " %10s", f;
printf "\n";
for {e in EQUIPMENT} {
    printf "  %-24s", e;
    printf{f in OPEN} " %10s", round(units[stage_of[e], f]) & " x " & round(size[e, f], 2);
    printf "\n";
}

for {f in OPEN} {
    printf "\nCampaign of %s: %.0f ethanol + %.0f torula batches, a cycle of %.2f h, %.0f times\n",
        f, batches['ethanol', f], batches['torula', f], cycle_length[f], repetitions[f];
    for {(j, k) in UNIT: unit_used[j, k, f] > 0.5} {
        printf "  %-14s", j & " " & k;
        printf{(j, k, l) in SLOT, (i, b, j) in VISIT: in_slot[i, b, j, k, l, f] > 0.5}
            "  %s %.2f-%.2f", i, abs(slot_start[j, k, l, f]), slot_end[j, k, l, f];
        printf "\n";
    }
}
