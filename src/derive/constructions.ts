import { remembered } from '../collections.js';
import type { ConstructionEntry, MaterialWords, ThermalEntry } from '../criteria/verdict-format.js';
import { materialOf } from '../matching/roofs.js';
import { codesIn, holdsCode, namesMaterial, worded } from '../matching/text-match.js';
import type { Element, Layer, Material } from '../model/building.js';
import { Unreadable } from '../model/unreadable.js';
import { commonValue } from '../rules/test-cases/properties/common-sets.js';
import { furtherNamesOf } from '../rules/test-cases/properties/construction-code.js';
import { layerSetNameOf } from '../rules/test-cases/properties/layer-set.js';
import { hasThermalValues, thermalEntryOf } from '../rules/test-cases/properties/thermal-entries.js';
import type { Derivation } from './derivation.js';
import { lengthEntry } from './entries.js';

/** Revit writes a type's name between its family and an instance number: `Basic Wall:Generic:3101`. */
function withoutDecoration(text = ''): string | undefined {
  return worded(
    text
      .split(':')
      .findLast((part) => /\D/.test(part))
      ?.trim(),
  );
}

function codeOf(element: Element, setName: string | undefined): string | undefined {
  const value = commonValue(element, 'Reference');
  const reference = typeof value === 'string' ? worded(value) : undefined;
  const codes = codesIn(reference ?? element.name);
  const shared = (codes.length > 0 ? codes : codesIn(element.name)).find((code) => holdsCode(setName, code));
  if (reference) return shared ?? codes[0] ?? withoutDecoration(reference);
  // A name is as often a mark of the one element, which its layer set then does not share.
  const ofType = furtherNamesOf(element).flatMap(([, text]) => codesIn(text));
  return setName === undefined
    ? (ofType[0] ?? codes[0])
    : (shared ?? ofType.find((code) => holdsCode(setName, code)));
}

/** Gathers the distinct constructions of a model, so that the verdict says each once. */
export class Constructions {
  readonly entries = new Map<string, ConstructionEntry>();
  readonly materials = new Map<string, MaterialWords>();
  private readonly keys = new Map<string, string>();
  private readonly keysOfSets = new Map<object, Map<string | undefined, string | undefined>>();

  constructor(
    private readonly derivation: Derivation,
    private readonly vocabulary: Record<string, MaterialWords>,
  ) {}

  keyOf(element: Element): string | undefined {
    const material = this.readable(element);
    const name = material?.layers ? layerSetNameOf(material) : material?.name;
    const code = codeOf(element, material?.layers && name);
    // Thousands of walls share a few layer sets.
    const byCode =
      material?.layers &&
      remembered(this.keysOfSets, material.layers, () => new Map<string | undefined, string | undefined>());
    return byCode
      ? remembered(byCode, code, () => this.keyFor(material, name, code))
      : this.keyFor(material, name, code);
  }

  private keyFor(
    material: Material | undefined,
    name: string | undefined,
    code: string | undefined,
  ): string | undefined {
    const setName = code && holdsCode(name, code) ? code : (codesIn(name)[0] ?? withoutDecoration(name));

    const isThermal = material && hasThermalValues(material);
    const thermalOf = (source: Layer | Material): ThermalEntry | undefined =>
      isThermal ? thermalEntryOf(source) : undefined;
    const layers = material?.layers?.map((layer) => ({
      material: this.named(layer.material),
      thickness: lengthEntry(layer.thickness!),
      thermal: thermalOf(layer),
    }));
    const content = layers
      ? { layers }
      : { material: this.named(material?.name), thermal: material && thermalOf(material) };
    if (!code && !layers && !content.material) return undefined;
    const signature = JSON.stringify([code, layers && setName, content]);
    if (!this.keys.has(signature)) {
      const key = this.freeKey(code ?? setName ?? 'Construction');
      this.keys.set(signature, key);
      this.entries.set(key, {
        code: code === key ? undefined : (code ?? null),
        setName: !layers || setName === code ? undefined : (setName ?? null),
        ...content,
      });
    }
    return this.keys.get(signature);
  }

  private freeKey(stem: string): string {
    let key = stem;
    for (let n = 2; this.entries.has(key); n++) key = `${stem} (${n})`;
    return key;
  }

  private readable(element: Element): Material | undefined {
    const material = materialOf(element);
    const isSound = (one: Material): boolean =>
      !one.layers || (one.layers.length > 0 && one.layers.every(({ thickness = -1 }) => thickness >= 0));
    if (!material || (!(material instanceof Unreadable) && isSound(material))) return material;
    this.derivation.leaveOut('Materials that cannot be read', element.entity);
    return undefined;
  }

  /** A material of the vocabulary is known by its words, however an exporter dresses them. */
  private named(text: string | undefined): string | undefined {
    const name = worded(text);
    if (name && !this.materials.has(name)) {
      const known = Object.values(this.vocabulary).find((words) => namesMaterial(name, { name, ...words }));
      if (known) this.materials.set(name, known);
    }
    return name;
  }
}
