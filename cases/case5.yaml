formatVersion: 1
title: A curved wall and a sloped roof
origin: NISTIR 7687, section 7.6
purpose: Shows that an exporter handles arcs and clipped bodies.
exercises:
  - a semicircular wall
  - walls and a space clipped by a roof
  - a sloped slab
  - faceted boundaries
instructions:
  - Trim the three straight walls and the space to the underside of the sloped roof.
  - The sloped roof's thickness is measured vertically, and its edges are vertical.
  - Facet the curved wall's boundary finely enough to keep its area, the floor's and the flat roof's within 1 %.
verdicts:
  - { name: case5 }
