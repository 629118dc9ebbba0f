# The platform screen door with the field data of Lee and Shim's table 6.
#
#   relcli predict --profile samples/psd/field_data.yaml
#
# Method III gives 5,776 h, and warns that 1,000 hours are too few. The paper's 3,669 h can't be reproduced.
bom: psd.csv
method: sr332
environment: GF
field_data:
  - {hours: 1000, failures: 1}
