# How a material of the criteria is recognised in a file: its name must hold all of `words` and none of `never`.
# "a|b" is either. Case, punctuation and spaces do not matter, so "r19" also finds "R-19".
# A size is not asked for, since the layer's thickness is checked.
formatVersion: 1
materials:
  Outside surface resistance: { words: [outside, surface, resistance], never: [inside] }
  Inside surface resistance: { words: [inside, surface, resistance], never: [outside] }
  12 in. heavyweight concrete: &heavy { words: [heavyweight|hw, concrete], never: [lightweight|lw] }
  6 in. heavyweight concrete: *heavy
  4 in. lightweight concrete: { words: [lightweight|lw, concrete], never: [heavyweight|hw] }
  2 in. LW concrete roof ballast: { words: [lightweight|lw, concrete], never: [heavyweight|hw] }
  R-19 batt insulation: { words: [r19, insulation], never: [board] }
  R-15 insulation board: { words: [r15, insulation], never: [batt] }
  Insulation batt: { words: [insulation, batt] }
  Gyp board: &gypsum { words: [gyp|gypsum, board] }
  Gypsum board: *gypsum
  Vapor barrier: { words: [vapor|vapour, barrier] }
  4 in. gravel: { words: [gravel] }
  Build-up roofing: { words: [buildup|builtup, roofing] }
  1/2 in. fiberboard sheathing: { words: [fiberboard|fibreboard, sheathing] }
  Block masonry: { words: [block, masonry] }
  Wall air space resistance: { words: [airspace], never: [ceiling] }
  Ceiling air space resistance: { words: [ceiling, airspace] }
  Acoustic tile: { words: [acoustic|acoustical, tile] }
  Opaque spandrel glass: { words: [spandrel, glass] }
  Metal surface: { words: [metal, surface] }
  Concrete structural: { words: [concrete, structural] }
