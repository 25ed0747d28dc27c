# A network written as many real models are: each sum runs over a whole set
# and keeps a few members by a condition. The work must follow those few.
param nodes integer > 0, default 1000;
set NODE := 1..nodes;
set ARC := 1..3 * nodes;
param tail{a in ARC} := a mod nodes + 1;
param head{a in ARC} := (a * 7919 + a div nodes) mod nodes + 1;
set NEAR := setof{a in ARC} (tail[a], head[a]);
param weight{n in NODE} := 1 + n mod 7;

check{a in ARC}: tail[a] in NODE and head[a] in NODE;

var flow{ARC} >= 0;
var depot{NODE} binary;

minimize cost: sum{a in ARC} flow[a] + sum{n in NODE} weight[n] * depot[n];
s.t. balance{n in NODE}:
    sum{a in ARC: head[a] = n} flow[a] - sum{a in ARC: tail[a] = n} flow[a] + 9 * depot[n]
    >= weight[n] * nodes / sum{m in NODE} weight[m];
s.t. covered{n in NODE}: depot[n] + sum{m in NODE: (m, n) in NEAR} depot[m] >= 1;
end;
