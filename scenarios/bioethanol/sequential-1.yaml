# The sequential approach (section 4.1), step 1: the supply chain alone.
extends: network.yaml
model: ../../models/bioethanol/sequential.mod
