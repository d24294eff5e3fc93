/** Who must act on a failure: the exporter's vendor, or the author of the model. */
export type Actor = 'vendor' | 'author';

export const ACTOR_NAMES: Readonly<Record<Actor, string>> = {
  vendor: "The exporter's vendor",
  author: 'The author of the model',
};

/** Most rules are about how a file is written, which the person who draws the building cannot change. */
export function actorOf({ actor }: { actor?: Actor }): Actor {
  return actor ?? 'vendor';
}

/** For a group of rules about what was drawn or entered. A rule that names its own actor keeps it. */
export function forAuthor<R extends { id: string; actor?: Actor }>(rules: readonly R[]): R[] {
  return rules.map((rule) => ({ ...rule, actor: rule.actor ?? 'author' }));
}
