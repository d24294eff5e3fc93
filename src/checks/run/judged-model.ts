import type { Model } from '../../model/building.js';

/** The part of a model that a test case has criteria for. */
export type JudgedModel = Pick<
  Model,
  | 'project'
  | 'lengthUnit'
  | 'north'
  | 'sites'
  | 'buildings'
  | 'storeys'
  | 'elements'
  | 'boundaries'
  | 'faults'
>;
