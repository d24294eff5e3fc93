import type { Rule } from '../../findings/rule.js';
import { BOUNDARY_ATTRIBUTES } from './boundaries/boundary-attributes.js';
import { BOUNDARY_COUNT } from './boundaries/boundary-count.js';
import { BOUNDARY_DIVISION } from './boundaries/boundary-division.js';
import { BOUNDARY_FACETS } from './boundaries/boundary-facets.js';
import { BOUNDARY_FACING } from './boundaries/boundary-facing.js';
import { BOUNDARY_LINKS } from './boundaries/boundary-links.js';
import { BOUNDARY_PLANE } from './boundaries/boundary-plane.js';
import { BOUNDARY_SHAPE } from './boundaries/boundary-shape.js';
import { DATA_LOST } from './data-lost.js';
import { CLIPPING } from './elements/clipping.js';
import { CONTAINMENT } from './elements/containment.js';
import { ELEMENT_COUNT } from './elements/element-count.js';
import { ELEMENT_SHAPE } from './elements/element-shape.js';
import { EXTRUSION } from './elements/extrusion.js';
import { FILLING_POSITION } from './elements/filling-position.js';
import { FILLING_SIZE } from './elements/filling-size.js';
import { LOCAL_PLACEMENT } from './elements/local-placement.js';
import { RELATIONSHIP } from './elements/relationship.js';
import { REPRESENTATION } from './elements/representation.js';
import { SLAB_CLASS } from './elements/slab-class.js';
import { WALL_JOIN } from './elements/wall-join.js';
import { EXPORT_SETTING } from './export-setting.js';
import { EXTRAS } from './extras.js';
import { LEFT_OUT } from './left-out.js';
import { NAME } from './name.js';
import { ONLY_IN_EXPORT } from './only-in-export.js';
import { OTHER_CASE } from './other-case.js';
import { ELEVATION } from './places/elevation.js';
import { LENGTH_UNIT } from './places/length-unit.js';
import { POSITION } from './places/position.js';
import { SITE_COORDINATES } from './places/site-coordinates.js';
import { TRUE_NORTH } from './places/true-north.js';
import { PRESENT } from './present.js';
import { CONSTRUCTION_CODE } from './properties/construction-code.js';
import { LAYER_SET } from './properties/layer-set.js';
import { LAYER_THICKNESS } from './properties/layer-thickness.js';
import { LAYER_USAGE } from './properties/layer-usage.js';
import { MATERIAL } from './properties/material.js';
import { PROPERTY } from './properties/property.js';
import { THERMAL_VALUE } from './properties/thermal-value.js';
import { UNIFORMAT } from './properties/uniformat.js';

export const TEST_CASE_RULES: readonly Rule[] = [
  BOUNDARY_ATTRIBUTES,
  BOUNDARY_COUNT,
  BOUNDARY_DIVISION,
  BOUNDARY_FACETS,
  BOUNDARY_FACING,
  BOUNDARY_LINKS,
  BOUNDARY_PLANE,
  BOUNDARY_SHAPE,
  CLIPPING,
  CONSTRUCTION_CODE,
  CONTAINMENT,
  DATA_LOST,
  ELEMENT_COUNT,
  ELEMENT_SHAPE,
  ELEVATION,
  EXPORT_SETTING,
  EXTRAS,
  EXTRUSION,
  FILLING_POSITION,
  FILLING_SIZE,
  LAYER_SET,
  LAYER_THICKNESS,
  LAYER_USAGE,
  LEFT_OUT,
  LENGTH_UNIT,
  LOCAL_PLACEMENT,
  MATERIAL,
  NAME,
  ONLY_IN_EXPORT,
  OTHER_CASE,
  POSITION,
  PRESENT,
  PROPERTY,
  RELATIONSHIP,
  REPRESENTATION,
  SITE_COORDINATES,
  SLAB_CLASS,
  THERMAL_VALUE,
  TRUE_NORTH,
  UNIFORMAT,
  WALL_JOIN,
];
