extends: transport.yaml
model: ../models/transport_one_source.mod
