import type { Finding } from '../../findings/finding.js';
import type { Result } from '../../findings/result.js';
import { rounded } from '../../findings/wording.js';
import type { Evidence, Scene, SceneObject, Source } from '../../model/evidence.js';
import { deflate } from '../../platform/node.js';
import { ruleIn } from '../description.js';
import { packShapes } from '../drawing/packed-shapes.js';
import { frameOfScene } from '../drawing/scene-frame.js';
import { markup, Markup, type Content } from '../safe-text.js';
import { examplesOf, isBrief, type Group } from './groups.js';
import type { PageFinding, PageLoad, PageModel, PageObject, PagePart, Quotation } from './page-data.js';

/** So many findings quote what their entity refers to, and its placements. The others quote its own line. */
const MAX_QUOTED_IN_FULL = 200;
const MAX_TREE_LINES = 24;
const MAX_OTHER_LINES = 6;
const MAX_NAME = 120;
/** All findings together may be longer than a string can be. */
const FINDINGS_PER_PART = 10_000;
/** A higher level takes three times as long, for a page that is a fifth smaller. */
const QUICKEST = { level: 1 } as const;

function quotationOf({ entity, related = [] }: Finding, source: Source): Quotation {
  return {
    tree: entity ? source.quote(entity, MAX_TREE_LINES) : [],
    others: related
      .filter(({ id }) => id !== entity?.id)
      .slice(0, MAX_OTHER_LINES)
      .flatMap((one) => source.quote(one, 1)),
    chain: entity && source.placementChain(entity),
  };
}

export function pageFindings(groups: readonly Group[], result: Result, source?: Source): PageFinding[] {
  const [fresh, known] = [new Set(result.baseline?.new), new Set(result.baseline?.known)];
  const examples = examplesOf(groups, MAX_QUOTED_IN_FULL);
  const quote = (finding: Finding): Quotation | undefined => {
    if (!source || isBrief(finding.status)) return undefined;
    if (examples.has(finding)) return quotationOf(finding, source);
    return finding.entity && { tree: source.quote(finding.entity, 1) };
  };
  return groups.flatMap(({ findings }, group) =>
    findings.map((finding) => ({
      finding,
      group,
      age: fresh.has(finding.id) ? 'new' : known.has(finding.id) ? 'known' : undefined,
      quotation: quote(finding),
    })),
  );
}

function pageObject(object: SceneObject): PageObject {
  const { entity, name, longName, layer, set, storey, uValue, bounds, parent } = object;
  return {
    id: entity.id,
    type: entity.type,
    // Those of IFC's boundaries would be a third of the page. A finding has those that it names.
    globalId: bounds && !entity.xpath ? undefined : entity.globalId,
    name: name?.slice(0, MAX_NAME),
    longName: longName?.slice(0, MAX_NAME),
    layer,
    set,
    storey,
    uValue: uValue && rounded(uValue, 3),
    bounds: bounds?.map(({ id }) => id),
    parent: parent?.id,
  };
}

/** Those per floor area come first, since they compare rooms of any size. */
function loadsOf({ tables }: Result): PageLoad[] {
  const { columns = [], rows = [] } = tables?.find(({ id }) => id === 'loads') ?? {};
  const isSpecific = ({ unit }: PageLoad): number => Number(/\/\(?m²/.test(unit));
  return columns
    .map(({ key, title, unit = '' }) => ({
      title,
      unit,
      values: rows.flatMap(({ globalId, [key]: value }): PageLoad['values'] =>
        typeof globalId === 'string' && typeof value === 'number' ? [[globalId, value]] : [],
      ),
    }))
    .filter(({ unit, values }) => unit.includes('W') && values.length > 0)
    .sort((a, b) => isSpecific(b) - isSpecific(a));
}

export function pageModel(groups: readonly Group[], result: Result, evidence: Evidence): PageModel {
  const { scene, metresPerUnit } = evidence;
  const rules = [...new Set(result.findings.map(({ rule }) => rule))].map((id) => {
    const { title, why } = ruleIn(result, id);
    return [id, { title, why }] as const;
  });
  return {
    groups: groups.map(({ status, title, mend }) => ({ status, title, mend })),
    rules: Object.fromEntries(rules),
    metresPerUnit,
    objects: scene.objects.map(pageObject),
    storeys: scene.storeys,
    north: scene.north,
    frame: frameOfScene(scene),
    loads: loadsOf(result),
    command: result.command,
    isComparison: result.case !== undefined,
  };
}

function part(name: PagePart, bytes: Uint8Array | Int32Array): Markup {
  const text = new Markup(deflate(bytes, QUICKEST).toString('base64'));
  return markup`<script type="application/octet-stream" data-part="${name}">${text}</script>\n`;
}

export function packPage(model: PageModel, findings: readonly PageFinding[], { objects }: Scene): Content {
  const json = (data: unknown): Uint8Array => new TextEncoder().encode(JSON.stringify(data));
  const parts = [part('model', json(model)), part('shapes', packShapes(objects, model.frame))];
  for (let start = 0; start < findings.length; start += FINDINGS_PER_PART)
    parts.push(part('findings', json(findings.slice(start, start + FINDINGS_PER_PART))));
  return parts;
}
