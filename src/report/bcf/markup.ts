// The text of a topic.
import { sumBy } from '../../collections.js';
import { ACTOR_NAMES, actorOf } from '../../findings/actor.js';
import { squareMetres } from '../../findings/areas.js';
import type { Finding } from '../../findings/finding.js';
import type { Result } from '../../findings/result.js';
import { counted, identified } from '../../findings/wording.js';
import type { Evidence } from '../../model/evidence.js';
import { remarksOf } from '../description.js';
import { markup, type Markup } from '../safe-text.js';
import type { Topic } from './topics.js';
import { isGlobalId } from './viewpoint.js';

/** What the topics of one model share. */
export interface TopicContext {
  result: Result;
  evidence?: Evidence;
  name: string;
  date: Date;
  /** The ids of the failures that a baseline has. */
  known: ReadonlySet<string>;
}

export interface TopicPlace {
  guid: string;
  viewpointGuid: string;
  index: number;
  hasSnapshot: boolean;
}

const MAX_LISTED = 25;
/** An IDS can list hundreds of values. */
const MAX_TITLE = 160;

function titleOf({ cause: { title } }: Topic): string {
  return title.length > MAX_TITLE
    ? `${title.slice(0, MAX_TITLE).replace(/\s+\S*$/, '')} …`
    : title.replace(/\.$/, '');
}

function findingLine({ subject, message, entity }: Finding): string {
  return `- ${subject}: ${message}${entity?.line ? ` (line ${entity.line}, ${identified(entity)})` : ''}`;
}

function descriptionLines({ cause, findings }: Topic, { result, known }: TopicContext): string[] {
  const [{ status, clause }] = findings as [Finding];
  const area = sumBy(findings, (finding) => finding.area ?? 0);
  const extent = counted(findings.length, status === 'fail' ? 'failure' : 'warning');
  const newFirst = findings.toSorted((a, b) => Number(known.has(a.id)) - Number(known.has(b.id)));
  const unlisted = findings.length - MAX_LISTED;
  return [
    `Who must act: ${ACTOR_NAMES[actorOf(cause)]}.`,
    `To fix: ${cause.mend.replaceAll('`', '"')}`,
    ...(clause ? [`Clause: ${clause}`] : []),
    ...remarksOf(result),
    '',
    `${extent}${area > 0 ? `, ${squareMetres(area)}` : ''}:`,
    ...newFirst.slice(0, MAX_LISTED).map(findingLine),
    ...(unlisted > 0
      ? [`${unlisted} more. The viewpoint selects them all, and the HTML report lists them.`]
      : []),
  ];
}

export function bcfMarkup(topic: Topic, place: TopicPlace, context: TopicContext): Markup {
  const { cause, findings, priority } = topic;
  const { result, evidence, name, date, known } = context;
  const project = evidence?.project?.globalId;
  const storey = topic.storey === undefined ? undefined : evidence?.scene.storeys[topic.storey];
  const labels = [
    actorOf(cause),
    ...new Set(findings.map(({ rule }) => rule)),
    ...(result.baseline ? [findings.every(({ id }) => known.has(id)) ? 'known' : 'new'] : []),
  ];
  return markup`<Markup>
  <Header><File${isGlobalId(project) && markup` IfcProject="${project}"`} isExternal="true"><Filename>${name}</Filename></File></Header>
  <Topic Guid="${place.guid}" TopicType="${findings[0]!.status === 'fail' ? 'Error' : 'Warning'}" TopicStatus="Open">
    <Title>${titleOf(topic)}${storey && ` (${storey})`}</Title>
    <Priority>${priority}</Priority>
    <Index>${place.index}</Index>
    ${labels.map((label) => markup`<Labels>${label}</Labels>`)}
    <CreationDate>${date.toISOString()}</CreationDate>
    <CreationAuthor>${result.tool.name}</CreationAuthor>
    <Description>${descriptionLines(topic, context).map((line) => markup`${line}\n`)}</Description>
  </Topic>
  <Viewpoints Guid="${place.viewpointGuid}"><Viewpoint>viewpoint.bcfv</Viewpoint>${place.hasSnapshot && markup`<Snapshot>snapshot.png</Snapshot>`}</Viewpoints>
</Markup>`;
}
