import { withPositions } from '../findings/positions.js';
import type { Result } from '../findings/result.js';
import type { Model } from '../model/building.js';
import type { Overlay } from './scene.js';

/** A model, and its file as a result describes it. */
export interface OpenedModel {
  model: Model;
  file: Result['file'];
}

/** A result with the model that it is about, which the reports draw and quote. The library gives only the result. */
export interface CommandOutput {
  result: Result;
  model: Model;
  /** What a report can draw besides the model. It is worked out only on demand. */
  overlays?: () => Overlay[];
  /**
   * U-values in W/(m²K), by the `entity.id` of a boundary. Null if the boundary needs one and has no data.
   * A boundary that needs none is absent.
   */
  uValues?: ReadonlyMap<number, number | null>;
}

export function commandOutput(result: Result, model: Model): CommandOutput {
  return { result: { ...result, findings: withPositions(result.findings, model) }, model };
}

/** Says why a check that was asked for its impact has none. */
export function withoutImpact(output: CommandOutput, reason: string): CommandOutput {
  const assumptions = [...(output.result.assumptions ?? []), `There is no impact table, because ${reason}.`];
  return { ...output, result: { ...output.result, assumptions } };
}
