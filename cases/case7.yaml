formatVersion: 1
title: An atrium, a slab opening, a round window and an arched door
origin: bpea-test's own case, not NIST's
purpose: Shows that an exporter handles a space of two storeys, and openings that are not rectangles in a wall.
exercises:
  - an atrium (BPEA-25)
  - an opening in a slab (BPEA-20)
  - a round window and an arched door (BPEA-10)
instructions:
  - The outer walls and the atrium rise through both storeys, and belong to the first.
  - The upper slab's edge is flush with the partitions, and gives the atrium a boundary of type 2b.
  - The slab opening gives each room a virtual boundary, which names the opening and lies over the slab's uncut boundary.
  - The boundaries of the door and the window follow their curves, with chords fine enough to keep their areas within 1 %.
verdicts:
  - { name: case7 }
