import type { Boundary } from './building.js';

/** The level that a boundary's class, name or description states. */
export function statedLevel({ declaredLevel, name = '', description = '' }: Boundary): 1 | 2 | undefined {
  if (declaredLevel === 2 || name === '2ndLevel' || /(2nd|second|3rd)\s*level/i.test(name)) return 2;
  if (/(1st|first)\s*level/i.test(name)) return 1;
  return /^2[ab]$/i.test(description) ? 2 : declaredLevel;
}

/** Some exporters call a 2b boundary one of the third level. */
export function statedType({ name = '', description = '' }: Boundary): '2a' | '2b' | undefined {
  if (description === '2a' || description === '2b') return description;
  const type = description.trim().toLowerCase();
  return type === '2a' || type === '2b' ? type : /^3rd ?level/i.test(name) ? '2b' : undefined;
}
