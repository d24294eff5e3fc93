import { isDoorOrWindow, type Element, type Model } from '../../model/building.js';
import { Bodies } from '../bodies.js';
import { mayBeConstruction } from './construction.js';
import { fillingsBesideEmptyOpenings, isLoose } from './fillings.js';
import { isNeededToGenerate } from './surroundings.js';

/** Meshes what the generator looks at. A coarse mesh is enough to place a door, or to tell a wall from furniture. */
export async function meshToGenerate(model: Model): Promise<void> {
  await model.meshFinely?.(isNeededToGenerate);
  const beside = fillingsBesideEmptyOpenings(model.elements, new Bodies(model.elements));
  const isWanted = (element: Element): boolean =>
    isDoorOrWindow(element)
      ? isLoose(element) || beside.has(element)
      : mayBeConstruction(element) || (element.whole !== undefined && isWanted(element.whole));
  await model.meshForDrawing?.(isWanted);
}
