import type { AppliedSettings, RuleLevel } from '../findings/rule-levels.js';
import type { Supplied } from '../model/supplied.js';

export interface CheckProgress {
  stage: 'reading' | 'requirements' | 'boundaries' | 'impact';
  /** How much of the stage is done, from 0 to 1, where that is known. */
  share?: number;
}

export interface CheckOptions {
  /** The name of a profile, or the path of a profile file or an IDS file, or several of these. `bpea` by default. */
  profile?: string | readonly string[];
  /** For the geometric rules, in metres. 0.01 by default. */
  tolerance?: number;
  /** The z of the ground in the model's world coordinates, in metres. A terrain in the model comes first. */
  ground?: number;
  /** The ids of rules to leave out. */
  ignore?: readonly string[];
  /** Another level for some rules, by rule id. `ignore` comes first. */
  rules?: Readonly<Record<string, RuleLevel>>;
  /** For gbXML: the path of an XML schema to validate against as well. */
  xsd?: string;
  /** Also computes the right boundaries, and adds the table `impact`. The verdict stays the same. */
  impact?: boolean;
  onProgress?: (progress: CheckProgress) => void;
}

/** What a settings file adds to the options. */
export interface FromSettings {
  supplied?: Supplied;
  settings?: Omit<AppliedSettings, 'rules'>;
}

export function profileNamesOf({ profile = [] }: CheckOptions): string[] {
  const names = [profile].flat();
  return names.length > 0 ? names : ['bpea'];
}
