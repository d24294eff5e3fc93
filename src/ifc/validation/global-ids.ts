import type { ValidityRule } from '../../model/unreadable.js';
import { QUOTE } from '../../step/characters.js';
import { Kind } from '../../step/tape.js';
import type { IfcFile } from '../file/ifc-file.js';
import { named } from './entity-rule.js';

const GLOBAL_ID = /^[0-3][\w$]{21}$/;
const LENGTH = 22;
const IS_DIGIT = Uint8Array.from({ length: 256 }, (_, code) =>
  Number(/[\w$]/.test(String.fromCharCode(code))),
);

/** The same as the pattern, for a string that starts at `start` and has no escapes. */
function isWellFormed(bytes: Buffer, start: number): boolean {
  let at = start;
  while (IS_DIGIT[bytes[at]!]) at++;
  return at - start === LENGTH && bytes[at] === QUOTE && bytes[start]! >= 0x30 && bytes[start]! <= 0x33;
}

function hashOf(bytes: Buffer, start: number, end: number): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at]!, 0x01000193);
  return hash ^ (hash >>> 15);
}

/** Works on the bytes, with a hash table of its own: a string for each of some hundred thousand ids is far slower. */
export function recordGlobalIdFaults(file: IfcFile): void {
  const { tape, instances, decoder, text } = file.step;
  const indices = file.indicesOf('IfcRoot');
  const idOf = (index: number): string => decoder.text(instances.token(index) + 1)!;
  const report = (index: number, rule: ValidityRule, rest: () => string): unknown =>
    file
      .at(index)
      .report(rule, '', () => `has the GlobalId ${JSON.stringify(idOf(index).slice(0, 40))}, ${rest()}.`);
  const size = 2 ** Math.ceil(Math.log2(2 * indices.length + 1));
  const [holders, hashes] = [new Int32Array(size).fill(-1), new Int32Array(size)];

  for (let i = 0; i < indices.length; i++) {
    const index = indices[i]!;
    const token = tape.item(instances.token(index), 0);
    const kind = token < 0 ? Kind.Unset : tape.kinds[token];
    if (kind !== Kind.PlainText && kind !== Kind.Text) continue;
    const start = tape.payloads[token]! + 1;
    let hash: number;
    if (kind === Kind.PlainText && isWellFormed(text.bytes, start))
      hash = hashOf(text.bytes, start, start + LENGTH);
    else {
      const decoded = Buffer.from(idOf(index));
      hash = hashOf(decoded, 0, decoded.length);
      if (!GLOBAL_ID.test(idOf(index)))
        report(index, 'global-id-form', () => 'expected 22 characters of base 64 that start with 0 to 3');
    }
    let slot = hash & (size - 1);
    while (holders[slot]! >= 0 && (hashes[slot] !== hash || idOf(holders[slot]!) !== idOf(index)))
      slot = (slot + 1) & (size - 1);
    const holder = holders[slot]!;
    if (holder >= 0) report(index, 'global-id-unique', () => `as has ${named(file.at(holder))}`);
    else holders[slot] = index;
    hashes[slot] = hash;
  }
}
