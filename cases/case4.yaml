formatVersion: 1
title: An angled plan with a curtain wall and shades
origin: NISTIR 7687, section 7.5
purpose: Shows that an exporter handles walls that are not square, glazing, and shading.
exercises:
  - an angled wall
  - a curtain wall of seven windows
  - three shading slabs
instructions:
  - Model the curtain wall as a thin wall with seven windows side by side, not as an IfcCurtainWall.
  - The walls rise above the roof slab, which overlaps them.
  - The shades are slabs, and have no space boundaries.
verdicts:
  - { name: case4 }
