# The catalogue: the shortest cycle of every campaign. After changing schedule.mod or the timing data, refresh the
# shipped copy with `biosc sweep scenarios/bioethanol/campaigns.yaml --store`.
extends: process.yaml
model: ../../models/bioethanol/schedule.mod
sweep:
  grid:
    campaign: {in: CANDIDATE}
  outputs: [cycle, start, unit_of]
  stored: campaigns.jsonl
solver: {gap: 0}
