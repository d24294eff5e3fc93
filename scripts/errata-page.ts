import { groupBy } from '../src/collections.js';
import { loadVerdict, verdictNames } from '../src/criteria/catalogue.js';
import type { CaseCriteria } from '../src/criteria/case-criteria.js';

const INTRODUCTION = `<!-- prettier-ignore-start -->

# Errata of NISTIR 7687

The tables of NISTIR 7687 contain misprints, and cases 4 and 5 round numbers by more than their own tolerance. A correct
building would fail against the printed values. This page lists the values that bpea-test uses instead. With them, every
space is closed. Where the description of a case and its criteria differ, the criteria apply.
[The two modes](cases.md#text) says how
text is matched.

This page is generated from the \`corrections\` in \`verdicts/\` by \`npm run generate\`.`;

function sectionOf({ title, source, elements, boundaries }: CaseCriteria): string[] {
  const constructions = [...new Set(elements.flatMap(({ construction }) => construction ?? []))].map(
    (one) => ({ ...one, label: one.code }),
  );
  const all = [...constructions, ...elements, ...(boundaries?.list ?? [])].flatMap(
    ({ label, corrections = [] }) => corrections.map((correction) => ({ label, ...correction })),
  );
  const rows = [
    ...groupBy(all, ({ of, printed, used, why }) => `${of} | ${printed} | ${used ?? ''} | ${why}`),
  ].map(([cells, alike]) => `| ${alike.map(({ label }) => label).join(', ')} | ${cells} |`);
  const head = ['| Where | Criterion | Printed | Used | Why |', '| --- | --- | --- | --- | --- |'];
  return rows.length > 0 ? [`## ${title}`, `${source}.`, [...head, ...rows].join('\n')] : [];
}

export function errataPage(): string {
  return `${[INTRODUCTION, ...verdictNames().map(loadVerdict).flatMap(sectionOf), '<!-- prettier-ignore-end -->'].join('\n\n')}\n`;
}
