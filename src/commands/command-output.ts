import type { BoundaryAnalysis } from '../boundaries/analyse.js';
import type { EnergyModel } from '../energy/model.js';
import type { CheckResult, Result } from '../findings/result.js';
import type { Rule } from '../findings/rule.js';
import type { Model } from '../model/building.js';
import type { SimulationInput } from '../rules/profiles/simulation/simulation-context.js';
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
  /** Of the model's boundaries, if the command has made it. */
  energy?: EnergyModel;
  /** What a report can draw besides the model. It is worked out only on demand. */
  overlays?: () => Overlay[];
  /**
   * U-values in W/(m²K), by the `entity.id` of a boundary. Null if the boundary needs one and has no data.
   * A boundary that needs none is absent.
   */
  uValues?: ReadonlyMap<number, number | null>;
}

/** Says why a check that was asked for its impact has none. */
export function withoutImpact(output: CommandOutput, reason: string): CommandOutput {
  const assumptions = [...(output.result.assumptions ?? []), `There is no impact table, because ${reason}.`];
  return { ...output, result: { ...output.result, assumptions } };
}

/** What the check of either format has found. */
export interface Checked extends OpenedModel, Pick<Result, 'profile' | 'notApplicable'> {
  rules: Rule[];
  results: CheckResult[];
  /** If the profile has boundary rules. */
  energy?: EnergyModel;
  analysis?: BoundaryAnalysis;
  /** If it has the rules for a simulation. */
  simulation?: Omit<SimulationInput, 'energy'>;
}
