packages:
  - packages/*
  - tools/*
