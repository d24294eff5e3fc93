import type { BaselineComparison } from './baseline.js';
import type { Cause, Defect } from './causes.js';
import { STATUSES, type Finding, type Status } from './finding.js';
import type { AppliedSettings } from './rule-levels.js';

export type PassOrFail = 'pass' | 'fail';

/** Figures that a command derives from the model. Each row has a value for each column's key. */
export interface Table {
  id: string;
  title: string;
  /** A terminal shows the first, those with a unit and those marked `brief`. */
  columns: { key: string; title: string; unit?: string; brief?: boolean }[];
  rows: Record<string, string | number | null>[];
  /** What a reader must know about the figures. */
  notes?: string[];
}

/** What a set of rules gives for a whole model, where passes are counted and not listed. */
export interface CheckResult {
  findings: Finding[];
  /** By rule id. */
  passes: Record<string, number>;
  tables: Table[];
  /** By finding id: see `Violation`. */
  defects?: ReadonlyMap<string, Defect>;
  effects?: ReadonlyMap<string, string>;
}

/** What a command found. schemas/result.schema.json describes it as JSON. */
export interface Result {
  formatVersion: 1;
  tool: { name: string; version: string };
  command: string;
  mode: 'default' | 'strict';
  /** In the mode that was asked for. */
  verdict: PassOrFail;
  /** `default`: is it the same building? `strict`: are these the report's numbers? */
  verdicts: { default: PassOrFail; strict: PassOrFail };
  /** `published` is set if a report lists its numbers, so that the strict verdict has a meaning. */
  case?: { id: string; title: string; source?: string; published?: true };
  profile?: { id: string; title: string };
  /** In metres. */
  tolerance: number;
  file: {
    name: string;
    sha256: string;
    schema: string;
    exporter?: string;
    /** Set if the boundaries are from `generate`, and so say nothing about the exporter. */
    boundariesGenerated?: true;
  };
  /** For `compare`: the trusted model. */
  reference?: Result['file'];
  counts: Record<Status, number>;
  /** The failures, grouped by what has to change. The largest effect comes first. */
  causes?: Cause[];
  findings: Finding[];
  /** For `check`: each rule that ran, with the number of its passes, which are not among the findings. */
  rules?: { id: string; title: string; mend: string; passes: number }[];
  /** The titles of the IDS files that apply to no object of the model. */
  notApplicable?: string[];
  /** The rules that were left out on request. */
  ignored?: string[];
  /** If a settings file or rule levels were used. */
  settings?: AppliedSettings;
  tables?: Table[];
  /** With a baseline: which failures are new. */
  baseline?: BaselineComparison;
  /** How many of the passes in `counts` are not among the findings, for a model with very many. */
  unlistedPasses?: number;
  /** What was taken in the place of something that the model does not say, or why a table is missing. */
  assumptions?: string[];
}

export function countByStatus(findings: readonly Finding[]): Record<Status, number> {
  const counts = Object.fromEntries(STATUSES.map((status) => [status, 0])) as Record<Status, number>;
  for (const { status } of findings) counts[status]++;
  return counts;
}
