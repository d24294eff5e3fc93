formatVersion: 1
title: Angled, tapered and curved partitions
origin: bpea-test's own case, not NIST's
purpose: Shows that an exporter bounds rooms at partitions that are not straight and square.
exercises:
  - an angled partition (BPEA-6)
  - a partition of varying thickness (BPEA-7)
  - a curved partition (BPEA-8)
instructions:
  - End each partition at the inner face of the outer walls.
  - Each face of the angled partition has a strip at one end with the outer wall behind it, and no room. That strip is a boundary of type 2b.
  - Each face of the tapered partition is one boundary.
  - Facet both faces of the curved partition at the same angles, finely enough to keep their areas and those of the floors within 1 %.
verdicts:
  - { name: case6 }
