# Case B (section 4.2): all vinasses and cream become yeast, so Eq. 1 is an equality.

redeclare s.t. yeast_limit{i in YEAST, f in PLANT}: production[i, f] = yeast_per_ethanol[i] * production['ethanol', f];
