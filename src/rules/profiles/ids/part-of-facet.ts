import { gather, remembered } from '../../../collections.js';
import type { PartOfFacet } from '../../../criteria/ids/ids-format.js';
import { listed } from '../../../findings/wording.js';
import type { ObjectGraph } from '../../../model/object-graph.js';
import { titleOf } from '../labels.js';
import { entityObserver } from './entity-facet.js';
import { follower, type Observer } from './observation.js';

/** The links of the profile language. */
const LINKS: Record<string, string> = {
  IFCRELAGGREGATES: 'whole',
  IFCRELASSIGNSTOGROUP: 'groups',
  IFCRELCONTAINEDINSPATIALSTRUCTURE: 'container',
  IFCRELNESTS: 'nest',
  IFCRELVOIDSELEMENT: 'host',
  IFCRELFILLSELEMENT: 'opening',
};

export function partOfObserver({ entity, relations }: PartOfFacet, graph: ObjectGraph): Observer {
  const links = relations.length > 0 ? relations.map((relation) => LINKS[relation]!) : Object.values(LINKS);
  // IFC forbids a part to be contained itself: it is where its whole is.
  const paths = [
    `${links.join('|')}+`,
    ...(links.join() === 'container' ? ['whole+.IfcElement.container'] : []),
  ];
  const finders = paths.map((path) => follower(path, graph));
  const observe = entityObserver(entity, graph);
  const known = new Map<number, boolean>();
  return (object) => {
    const wholes = gather(finders, (find) => find(object));
    const match = wholes.find((whole) =>
      remembered(known, whole.key, () => observe(whole).outcome === 'met'),
    );
    return {
      outcome: match ? 'met' : wholes.length > 0 ? 'wrong' : 'absent',
      fact: () =>
        wholes.length > 0
          ? `is part of ${listed((match ? [match] : wholes).map(titleOf))}`
          : 'is part of nothing in that way',
      actual: () => (wholes.length > 0 ? wholes.map(({ className }) => className.toUpperCase()) : null),
    };
  };
}
