import type { Finding } from '../../findings/finding.js';
import type { Result } from '../../findings/result.js';
import type { Evidence } from '../../model/evidence.js';
import { basename, sha256 } from '../../platform/node.js';
import { linesOf, ruleIn } from '../description.js';
import { Whereabouts } from '../drawing/whereabouts.js';
import { markup, type Markup } from '../safe-text.js';
import { bcfViewpoint, isGlobalId } from './viewpoint.js';

export interface BcfModel {
  result: Result;
  evidence?: Evidence;
  /** What tells the file from the others of the archive. Its base name by default. */
  name?: string;
}

/** Files of an archive, by their paths. */
export type BcfTopics = Record<string, Uint8Array>;

/** The same failure has the same topic from one run to the next, so that a tool updates it on import. */
function guidOf(...names: string[]): string {
  const hex = sha256(JSON.stringify(names));
  return hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, '$1-$2-8$3-a$4-$5');
}

function topic(
  finding: Finding,
  { result, evidence, name = basename(result.file.name) }: BcfModel,
  guids: { topic: string; viewpoint: string },
  labels: string[],
  date: Date,
): Markup {
  const project = evidence?.project?.globalId;
  return markup`<Markup>
  <Header><File${isGlobalId(project) && markup` IfcProject="${project}"`} isExternal="true"><Filename>${name}</Filename></File></Header>
  <Topic Guid="${guids.topic}" TopicType="Error" TopicStatus="Open">
    <Title>${finding.subject}: ${ruleIn(result, finding.rule).title ?? finding.rule}</Title>
    ${labels.map((label) => markup`<Labels>${label}</Labels>`)}
    <CreationDate>${date.toISOString()}</CreationDate>
    <CreationAuthor>${result.tool.name}</CreationAuthor>
    <Description>${[...linesOf(finding, result), `Finding: ${finding.id}`].map((line) => markup`${line}\n`)}</Description>
  </Topic>
  <Viewpoints Guid="${guids.viewpoint}"><Viewpoint>viewpoint.bcfv</Viewpoint></Viewpoints>
</Markup>`;
}

function xml({ text }: Markup): Uint8Array {
  return Buffer.from(`<?xml version="1.0" encoding="UTF-8"?>\n${text}\n`);
}

export function bcfTopics(model: BcfModel, date = new Date()): BcfTopics {
  const { result, evidence, name = basename(result.file.name) } = model;
  const whereabouts = evidence && new Whereabouts(evidence.scene);
  const known = new Set(result.baseline?.known);
  const entries: BcfTopics = {};
  for (const finding of result.findings.filter(({ status }) => status === 'fail')) {
    const names = [name, result.case?.id ?? '', finding.id];
    const guids = { topic: guidOf(...names), viewpoint: guidOf(...names, 'viewpoint') };
    const labels = [finding.rule, ...(result.baseline ? [known.has(finding.id) ? 'known' : 'new'] : [])];
    entries[`${guids.topic}/markup.bcf`] = xml(topic(finding, model, guids, labels, date));
    entries[`${guids.topic}/viewpoint.bcfv`] = xml(
      bcfViewpoint(guids.viewpoint, finding, whereabouts?.objectsOf(finding) ?? []),
    );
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

/** A BCF 2.1 archive with a topic for each failure. */
export async function formatBcf(models: readonly BcfModel[], date = new Date()): Promise<Uint8Array> {
  return zipBcf(
    models.map((model) => bcfTopics(model, date)),
    date,
  );
}
