import { groupBy } from '../../collections.js';
import type { ObjectSource } from '../../convert/energyplus/input-file.js';
import { FindingCollector } from '../../findings/collector.js';
import type { CheckResult } from '../../findings/result.js';
import type { Rule } from '../../findings/rule.js';
import { quoted } from '../../findings/wording.js';
import type { EntityRef } from '../../model/unreadable.js';
import { sha256 } from '../../platform/node.js';
import type { EngineLog, EngineMessage } from '../../simulate/engine-log.js';
import { NamedObjects } from '../../simulate/named-objects.js';
import { ENGINE_ERROR } from './engine-error.js';
import { ENGINE_REFUSES_EXPORT } from './engine-refuses-export.js';
import { checkVersion, ENGINE_VERSION_DIFFERS } from './engine-version.js';
import { ENGINE_WARNING } from './engine-warning.js';

export const ENGINE_RULES = [ENGINE_ERROR, ENGINE_WARNING, ENGINE_VERSION_DIFFERS, ENGINE_REFUSES_EXPORT];

/** A run, with what the names in its messages stand for. */
export interface LoggedRun {
  log: EngineLog;
  sources: ReadonlyMap<string, ObjectSource>;
  /** What a message is about if it names nothing: the building. */
  whole?: EntityRef;
}

const MOST_CHARACTERS = 600;
const MOST_RELATED = 20;
const KINDS: Record<ObjectSource['kind'], string> = {
  zone: 'Space',
  surface: 'Surface',
  aperture: 'Door or window',
  shade: 'Shade',
  construction: 'Construction',
  material: 'Material',
  load: 'Load',
  'ideal loads': 'Heating and cooling',
};
/** `engine-version` says that. */
const ON_VERSION = /^Version: in IDF/;

/** The fatal error only says that the engine stops, if a severe one has said why. */
function errorsOf({ messages }: EngineLog): EngineMessage[] {
  const severe = messages.filter(({ level }) => level === 'severe');
  return severe.length > 0 ? severe : messages.filter(({ level }) => level === 'fatal');
}

function textOf({ lines }: EngineMessage): string {
  const text = lines.join(' ').replace(/\s+/g, ' ');
  return text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text;
}

/** The same for messages that differ only in their names and figures. */
function kindOf({ lines }: EngineMessage, named: readonly ObjectSource[]): string {
  const line = named
    .toSorted((a, b) => b.name.length - a.name.length)
    .reduce((text, { name }) => text.replaceAll(name.toUpperCase(), ''), lines[0]!.toUpperCase());
  return sha256(line.replace(/[^A-Z]+|(?<=\d)E/g, '')).slice(0, 8);
}

/** Messages of one kind on one part of the model are one finding. */
function report(
  collector: FindingCollector,
  rule: Rule,
  messages: readonly EngineMessage[],
  { sources, whole }: LoggedRun,
  start = '',
): void {
  if (messages.length === 0) return collector.countPasses(rule);
  const objects = new NamedObjects(sources);
  const traced = messages.map((message) => {
    const named = objects.in(message);
    const cause = named.find(({ entity }) => entity);
    const place = cause ? (cause.entity!.globalId ?? cause.name) : 'building';
    return { message, named, cause, id: `${rule.id}/${place}/${kindOf(message, named)}` };
  });
  for (const [id, alike] of groupBy(traced, (one) => one.id)) {
    const { message, cause } = alike[0]!;
    const entity = cause?.entity ?? whole;
    const others = alike.flatMap(({ named }) => named.flatMap((one) => [one.entity, one.zone?.space.entity]));
    const related = [
      ...new Map(others.flatMap((one) => (one && one.id !== entity?.id ? [[one.id, one]] : []))).values(),
    ];
    collector.report(
      rule,
      { id, label: cause ? `${KINDS[cause.kind]} ${quoted(cause.name)}` : 'The building', entity },
      {
        message: `${start}EnergyPlus says: ${textOf(message)}`,
        ...(alike.length > 1 && { count: alike.length }),
        ...(related.length > 0 && { related: related.slice(0, MOST_RELATED) }),
      },
    );
  }
}

export function checkRun(run: LoggedRun): CheckResult {
  const collector = new FindingCollector();
  const { messages, version } = run.log;
  report(collector, ENGINE_ERROR, errorsOf(run.log), run);
  const warnings = messages.filter(({ level, lines }) => level === 'warning' && !ON_VERSION.test(lines[0]!));
  report(collector, ENGINE_WARNING, warnings, run);
  const result = checkVersion(version);
  if (typeof result === 'object')
    collector.report(ENGINE_VERSION_DIFFERS, { id: ENGINE_VERSION_DIFFERS.id, label: 'The engine' }, result);
  else collector.countPasses(ENGINE_VERSION_DIFFERS);
  return collector.result();
}

/** For the second run of `--impact`. */
export function checkExportedRun(run: LoggedRun): CheckResult {
  const collector = new FindingCollector();
  report(collector, ENGINE_REFUSES_EXPORT, errorsOf(run.log), run, 'With the boundaries as exported, ');
  return collector.result();
}
