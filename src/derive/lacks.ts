import type { VerdictFile } from '../criteria/verdict-format.js';
import { placesOf } from '../rules/test-cases/only-in-export.js';
import { TRAITS, type Bearer } from '../rules/test-cases/traits.js';
import type { Derivation } from './derivation.js';
import type { StatedElement } from './elements.js';

/** For each trait, the things that could have it and do not. A key that is only absent would not be checked. */
export function deriveLacks(
  { sources, model }: Derivation,
  { site, building }: Pick<VerdictFile, 'site' | 'building'>,
  elements: Iterable<StatedElement>,
): VerdictFile['lacks'] {
  // The verdict states what the rest of the model settles, and that is checked like any value.
  const settled: Partial<Record<string, ReadonlySet<string | false>>> = {
    elevation: new Set([
      site?.elevation !== undefined && 'site',
      building?.elevation !== undefined && 'building',
    ]),
    numberOfStoreys: new Set([building?.numberOfStoreys !== undefined && 'building']),
    size: new Set([...elements].filter(({ entry }) => entry.width && entry.height).map(({ id }) => id)),
  };
  const lacks = Object.entries(TRAITS).map(([trait, { isOf }]) => ({ trait, isOf, ids: [] as string[] }));
  // All traits of one thing in a row, since only the properties that were read last are kept.
  const look = (id: string, bearer: Bearer): void => {
    for (const { trait, isOf, ids } of lacks)
      if (isOf(bearer) === false && !settled[trait]?.has(id)) ids.push(id);
  };
  for (const [id, place] of placesOf(model)) look(id, place);
  sources.forEach(([thing], id) =>
    look(id, thing && 'kind' in thing ? { element: thing } : { boundary: thing }),
  );
  const found = lacks.filter(({ ids }) => ids.length > 0);
  return found.length > 0 ? Object.fromEntries(found.map(({ trait, ids }) => [trait, ids])) : undefined;
}
