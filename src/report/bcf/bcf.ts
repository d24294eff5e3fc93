import { remembered } from '../../collections.js';
import type { Finding } from '../../findings/finding.js';
import type { Result } from '../../findings/result.js';
import type { Evidence, SceneObject } from '../../model/evidence.js';
import { basename, sha256 } from '../../platform/node.js';
import { Whereabouts } from '../drawing/whereabouts.js';
import { markup, type Markup } from '../safe-text.js';
import { bcfMarkup } from './markup.js';
import { sightOf } from './sight.js';
import { Snapshots } from './snapshot.js';
import { topicsOf, type Locate } from './topics.js';
import { bcfViewpoint } from './viewpoint.js';

export interface BcfModel {
  result: Result;
  evidence?: Evidence;
  /** What tells the file from the others of the archive. Its base name by default. */
  name?: string;
}

/** Files of an archive, by their paths. */
export type BcfTopics = Record<string, Uint8Array>;

/** The same cause has the same topic from one run to the next, so that a tool updates it on import. */
function guidOf(...names: string[]): string {
  const hex = sha256(JSON.stringify(names));
  return hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, '$1-$2-8$3-a$4-$5');
}

function xml({ text }: Markup): Uint8Array {
  return Buffer.from(`<?xml version="1.0" encoding="UTF-8"?>\n${text}\n`);
}

export function bcfTopics(model: BcfModel, date = new Date()): BcfTopics {
  const { result, evidence, name = basename(result.file.name) } = model;
  const whereabouts = evidence && new Whereabouts(evidence.scene);
  const located = new Map<Finding, SceneObject[]>();
  const locate: Locate = (finding) =>
    remembered(located, finding, () => whereabouts?.objectsOf(finding) ?? []);
  const snapshots = evidence && new Snapshots(evidence.scene);
  const context = { result, evidence, name, date, known: new Set(result.baseline?.known) };
  const entries: BcfTopics = {};
  for (const [i, topic] of topicsOf(result, locate).entries()) {
    const names = [name, result.case?.id ?? '', topic.cause.id, String(topic.storey ?? '')];
    const [guid, viewpointGuid] = [guidOf(...names), guidOf(...names, 'viewpoint')];
    const sight = sightOf(topic.findings, locate);
    const snapshot = snapshots?.of(sight);
    const place = { guid, viewpointGuid, index: i + 1, hasSnapshot: snapshot !== undefined };
    entries[`${guid}/markup.bcf`] = xml(bcfMarkup(topic, place, context));
    entries[`${guid}/viewpoint.bcfv`] = xml(bcfViewpoint(viewpointGuid, topic.findings, sight));
    if (snapshot) entries[`${guid}/snapshot.png`] = snapshot;
  }
  return entries;
}

export async function zipBcf(topics: readonly BcfTopics[], date = new Date()): Promise<Uint8Array> {
  const { zipSync } = await import('fflate');
  const entries: BcfTopics = {
    'bcf.version': xml(markup`<Version VersionId="2.1"><DetailedVersion>2.1</DetailedVersion></Version>`),
  };
  for (const some of topics) Object.assign(entries, some);
  return zipSync(entries, { mtime: date });
}

/** A BCF 2.1 archive with a topic for each cause. */
export async function formatBcf(models: readonly BcfModel[], date = new Date()): Promise<Uint8Array> {
  return zipBcf(
    models.map((model) => bcfTopics(model, date)),
    date,
  );
}
