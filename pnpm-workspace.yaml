packages:
  - packages/*
  - tools/*
  - examples/variants
