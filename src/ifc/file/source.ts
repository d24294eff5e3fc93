import type { PlacementStep, Source, SourceLine } from '../../model/evidence.js';
import { Unreadable, valueOf, type EntityRef } from '../../model/unreadable.js';
import { layoutOf } from '../../step/layout.js';
import type { Coordinates } from '../shapes/coordinates.js';
import type { Entity } from './entity.js';
import { attempt } from './faults.js';
import type { IfcFile } from './ifc-file.js';

const MAX_LINE_BYTES = 400;
const MAX_REFERENCES = 8;
const MAX_CHAIN = 24;
/** The same for every instance, or shown as the placement chain. */
const NOT_FOLLOWED = ['IfcOwnerHistory', 'IfcRepresentationContext', 'IfcObjectPlacement'];

/** Quotes an IFC file as it was written. */
export class IfcSource implements Source {
  private readonly bytes: Buffer;
  private productsByPlacement?: Map<number | undefined, Entity>;

  constructor(
    private readonly file: IfcFile,
    private readonly coordinates: Coordinates,
  ) {
    this.bytes = file.step.text.bytes;
  }

  quote({ id, line }: EntityRef, maxLines: number): SourceLine[] {
    const root = this.file.byId(id);
    if (!root) return [];
    // The nearest instances are chosen first, and then listed as a tree.
    const chosen = new Map([[root.index, { entity: root, children: [] as number[], text: '' }]]);
    for (const node of chosen.values()) {
      const { text, references } = this.read(node.entity);
      node.text = text;
      if (node.entity !== root && node.entity.isA('IfcRoot')) continue;
      for (const entity of references.flatMap((reference) => this.file.byId(reference) ?? [])) {
        if (chosen.size >= maxLines || chosen.has(entity.index)) continue;
        if (NOT_FOLLOWED.some((type) => entity.isA(type))) continue;
        node.children.push(entity.index);
        chosen.set(entity.index, { entity, children: [], text: '' });
      }
    }
    const list = (index: number, depth: number): SourceLine[] => {
      const { entity, children, text } = chosen.get(index)!;
      return [{ line: entity.ref.line, text, depth }, ...children.flatMap((child) => list(child, depth + 1))];
    };
    // A second use of an instance number is not in the index.
    return root.ref.line === line ? list(root.index, 0) : [...this.wholeLine(line), list(root.index, 0)[0]!];
  }

  placementChain({ id }: EntityRef): PlacementStep[] {
    const follow = (from: Entity | undefined, attribute: string): Entity | undefined =>
      valueOf(attempt(() => from?.optionalEntity(attribute)));
    const entity = this.file.byId(id);
    const product = entity?.isA('IfcRelSpaceBoundary') ? follow(entity, 'RelatingSpace') : entity;
    const chain: Entity[] = [];
    let placement = follow(product, 'ObjectPlacement');
    while (placement && chain.length < MAX_CHAIN && !chain.some(({ index }) => index === placement?.index)) {
      chain.unshift(placement);
      placement = follow(placement, 'PlacementRelTo');
    }
    this.productsByPlacement ??= new Map(
      this.file.all('IfcProduct').map((one) => [follow(one, 'ObjectPlacement')?.index, one]),
    );
    return chain.map((step) => ({
      placement: step.ref,
      product: (step === chain.at(-1) ? product : this.productsByPlacement?.get(step.index))?.ref,
      frames: this.framesOf(step),
    }));
  }

  private framesOf(placement: Entity): PlacementStep['frames'] {
    const frames = attempt(() => ({
      world: this.coordinates.placement(placement),
      local: this.coordinates.relativePlacement(placement),
    }));
    return frames instanceof Unreadable ? frames.message : frames;
  }

  private read({ index }: Entity): { text: string; references: number[] } {
    const { text, instances } = this.file.step;
    const { references, end } = layoutOf(text, instances, index);
    return {
      text: this.textOf(instances.offset(index), end),
      references: references.slice(0, MAX_REFERENCES).map(({ id }) => id),
    };
  }

  private wholeLine(line: number): SourceLine[] {
    let start = 0;
    for (let at = 1; at < line; at++) {
      start = this.bytes.indexOf('\n', start) + 1;
      if (start === 0) return [];
    }
    return [{ line, text: this.textOf(start, this.bytes.indexOf(';', start) + 1), depth: 0 }];
  }

  private textOf(start: number, end: number): string {
    const text = this.file.step.text
      .between(start, Math.min(end, start + MAX_LINE_BYTES))
      .replace(/\s*[\r\n\t]\s*/g, ' ');
    return end - start > MAX_LINE_BYTES ? `${text}…` : text;
  }
}
