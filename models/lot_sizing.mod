# Decide in which weeks to set up a machine and how much to make, against the cost of holding stock.
# A mixed-integer program, with named expressions, an implication and a printed plan.

param weeks integer, > 0;
set WEEK := 1..weeks;

param demand{WEEK} >= 0;
param capacity >= 0;                    # the most that can be made in a week
param setup_price >= 0;                 # for each week in which the machine runs
param holding_price >= 0;               # for each unit in stock at the end of a week

var runs{WEEK} binary;
var make{WEEK} >= 0, <= capacity;
var stock{WEEK} >= 0;

var setup_cost = setup_price * sum{w in WEEK} runs[w];
var holding_cost = holding_price * sum{w in WEEK} stock[w];

minimize cost: setup_cost + holding_cost;

s.t. balance{w in WEEK}: stock[w] = (if w > 1 then stock[w - 1]) + make[w] - demand[w];
s.t. idle{w in WEEK}: runs[w] = 0 ==> make[w] <= 0;

solve;

printf "week  demand  make  stock\n";
printf{w in WEEK} "%4d  %6g  %4g  %5g\n", w, demand[w], make[w], stock[w];
