import type { Boundary, Element } from '../../model/building.js';
import type { VerdictFile } from '../../suite/verdict-format.js';
import type { JudgedModel } from '../run/judged-model.js';
import { placesOf } from '../run/lacks.js';
import { TRAITS, type Bearer } from '../run/traits.js';
import type { Derivation } from './derivation.js';

/** For each trait, the things that could have it and do not. A key that is only absent would not be checked. */
export function deriveLacks({ sources }: Derivation, model: JudgedModel): VerdictFile['lacks'] {
  const bearerOf = (thing: Element | Boundary | undefined): Bearer =>
    thing && 'kind' in thing ? { element: thing } : { boundary: thing };
  const bearers = [
    ...placesOf(model),
    ...[...sources].map(([id, [thing]]) => [id, bearerOf(thing)] as const),
  ];
  const lacks = Object.entries(TRAITS)
    .map(
      ([trait, { isOf }]) =>
        [trait, bearers.filter(([, one]) => isOf(one) === false).map(([id]) => id)] as const,
    )
    .filter(([, ids]) => ids.length > 0);
  return lacks.length > 0 ? Object.fromEntries(lacks) : undefined;
}
