import type { PageData } from '../report/html/page-data.js';
import { FindingList } from './finding-list.js';
import { unpackObjects } from './objects.js';
import { Panel } from './panel.js';

async function showModel(data: PageData, list: FindingList): Promise<void> {
  const root = document.querySelector<HTMLElement>('#viewer')!;
  const context = root
    .querySelector('canvas')!
    .getContext('webgl2', { antialias: true, preserveDrawingBuffer: true });
  // Without WebGL the findings take the whole page.
  if (!context) return;
  root.hidden = false;
  const panel = new Panel(root, context, await unpackObjects(data));
  const show = (index: number): void =>
    panel.showFinding(data.findings[index]!, list.filters.subjectOf(index));
  list.onChoice = show;
  list.filters.onReset = () => panel.clear();
  panel.onPick = (object) => {
    const label = data.objects[object]!.label;
    list.choose(undefined);
    list.filters.narrowTo(label, (index) => {
      const { objects, mentions = [] } = data.findings[index]!;
      return objects.includes(object) || mentions.includes(object);
    });
  };
  if (list.chosen !== undefined) show(list.chosen);
  root.dataset.ready = '';
}

const data = JSON.parse(document.querySelector('script#page-data')!.textContent) as PageData | null;
const hasShape = (index: number): boolean => {
  const { objects = [], expected, actual } = data?.findings[index] ?? {};
  return objects.length > 0 || Boolean(expected ?? actual);
};
const list = new FindingList(hasShape);
if (data) void showModel(data, list);
