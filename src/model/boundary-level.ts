import type { Boundary } from './building.js';

/** The level that a boundary's class, name or description states. */
export function statedLevel({ declaredLevel, name = '', description = '' }: Boundary): 1 | 2 | undefined {
  if (declaredLevel === 2 || /(2nd|second|3rd)\s*level/i.test(name)) return 2;
  if (/(1st|first)\s*level/i.test(name)) return 1;
  return /^2[ab]$/i.test(description) ? 2 : declaredLevel;
}
