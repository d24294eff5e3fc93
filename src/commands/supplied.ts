import type { Supply } from '../energy/supply.js';
import type { Result } from '../findings/result.js';
import type { AppliedSettings } from '../findings/rule-levels.js';
import type { FromSettings } from './check-options.js';

/** What a result says of the supplied data. Nothing if none was used. */
export function settingsUsed(
  { settings }: FromSettings,
  supply: Supply,
  applied?: AppliedSettings,
): Pick<Result, 'settings'> {
  const supplied = supply.usedKeys();
  return supplied.length > 0 ? { settings: { ...settings, rules: [], ...applied, supplied } } : {};
}
