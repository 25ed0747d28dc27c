# Step 2: design plants for the production that step 1 chose. None can make f1's share, so this is infeasible.
extends: ../case-a.yaml
model: ../../models/bioethanol/plan_a.mod
results:
  first_step:
    scenario: sequential-1.yaml
    share: all
    data: {target: production}
