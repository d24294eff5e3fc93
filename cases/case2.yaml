formatVersion: 1
title: Two storeys with different plans
origin: NISTIR 7687, section 7.3
purpose: Shows that an exporter divides boundaries by what lies behind them.
exercises:
  - partitions and air walls
  - seven spaces on two storeys
  - type 2a and 2b boundaries, one of them concave
instructions:
  - The north and south walls are thinner than the others, and their outer faces stand 0.07 m in from the slabs' edges.
  - An air wall is an IfcVirtualElement between two spaces that touch.
  - The floor slab runs through between the two storeys' walls.
verdicts:
  - { name: case2 }
