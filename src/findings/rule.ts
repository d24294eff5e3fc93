import type { Actor } from './actor.js';

export interface Rule {
  /** Part of the result format: never renamed. */
  id: string;
  title: string;
  /** The clause that asks for it. */
  source: string;
  /** The worst status that it gives by default. Under `--strict` a note is a failure. */
  severity: 'fail' | 'warn' | 'note';
  /** What goes wrong in an analysis if the rule is broken. Only a user's profile may leave it out. */
  why?: string;
  /** The title of the cause that its failures share, unless they name another. It says what is wrong. */
  defect?: string;
  /** How to fix a failure. It is printed under one. */
  mend: string;
  /** Who can make that fix. Without it, the exporter's vendor. */
  actor?: Actor;
}

export const VERDICT_CRITERIA = 'NISTIR 7687, section 7';
