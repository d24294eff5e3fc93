import type { Model, Site } from '../../model/building.js';
import { valueOf } from '../../model/problem.js';
import { isLayer } from './found-shapes.js';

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
> &
  Partial<Pick<Model, 'graph'>>;

/** The site that has coordinates, if there are several. */
export function mainSite({ sites }: JudgedModel): Site | undefined {
  return sites.find((one) => one.latitude) ?? sites[0];
}

/** The model without what only some exporters write: layers as elements, and boundaries of no space. */
export function comparedPart(model: JudgedModel): JudgedModel {
  const layers = new Set(model.elements.flatMap(({ parts = [] }) => parts.filter(isLayer)));
  return {
    ...model,
    elements: model.elements.filter((element) => !layers.has(element)),
    boundaries: model.boundaries.filter(({ space }) => valueOf(space)),
  };
}
