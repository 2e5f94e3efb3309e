"""A staff list as people really save it, turned into checked members and a list of findings.

It runs one way, each stage a function of the last one's result: grid, tables, reading, members, checks."""
