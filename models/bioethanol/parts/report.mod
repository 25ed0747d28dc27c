# Solves, then prints Table 8 and each plant's production. Include it last: no constraint can follow.

solve;

printf "\nSales and costs ($ a year)\n";
printf{i in PRODUCT} "  %-32s %12.0f\n", "Sales, " & i, sales[i];
printf "  %-32s %12.0f\n", "Income (IS)", income;
printf "  %-32s %12.0f\n", "Transport, molasses", molasses_transport_cost;
printf{i in PRODUCT} "  %-32s %12.0f\n", "Transport, " & i, product_transport_cost[i];
printf "  %-32s %12.0f\n", "Installation (INSC)", installation_cost;
printf "  %-32s %12.0f\n", "Investment (INVC)", investment_cost;
printf "  %-32s %12.0f\n", "Sugar cane (SCC)", cane_cost;
printf "  %-32s %12.0f\n", "Operation (OC)", operating_cost;
printf{1..1: residue_cost >= 0.5} "  %-32s %12.0f\n", "Residue disposal (ResC)", residue_cost;
printf "  %-32s %12.0f\n", "Total costs", total_cost;
printf "  %-32s %12.0f\n", "Net benefit (ANB)", income - total_cost;

set OPEN := {f in PLANT: installed[f] > 0.5};

printf "\n%-22s", "Production (t a year)";
printf{i in PRODUCT} " %9s", i;
printf "\n";
for {f in OPEN} {
    printf "  %-20s", f;
    printf{i in PRODUCT} " %9.0f", abs(production[i, f]);
    printf "\n";
}
