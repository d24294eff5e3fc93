import { hasShape } from '../report/drawing/triangles.js';
import { Whereabouts } from '../report/drawing/whereabouts.js';
import { hashOf } from '../report/html/labels.js';
import { Building } from './building.js';
import { find } from './dom.js';
import { CauseList } from './findings/cause-list.js';
import { Entry } from './findings/entry.js';
import { FilterBar, NO_FILTER } from './findings/filter-bar.js';
import { applyFilter, type Filter } from './findings/filter.js';
import { FindingList } from './findings/finding-list.js';
import { Picture } from './picture.js';
import { TableList } from './table-list.js';
import { Tabs } from './tabs.js';
import { unpackPage } from './unpack.js';

type Pages = Tabs<'causes' | 'findings' | 'tables' | 'file'>;

/** Joins the causes, the filters, the list and the picture, so that all show the same findings. */
async function start(pages: Pages): Promise<void> {
  const { model, shapes, findings } = await unpackPage();
  const building = new Building(model, shapes);
  const whereabouts = new Whereabouts(building);
  const all = findings.map((finding) => new Entry(finding, building, whereabouts));
  const hasPicture = building.objects.some(hasShape);
  document.body.classList.toggle('no-picture', !hasPicture);
  document.body.classList.toggle('no-findings', all.length === 0);

  const causes = new CauseList();
  const hasNew = findings.some(({ age }) => age === 'new');
  const bar = new FilterBar(building, model.groups, hasNew);
  const tables = new TableList(building);
  const list = new FindingList(all.length, model);
  const picture = hasPicture ? new Picture(building, model) : undefined;
  let matches = applyFilter(NO_FILTER, all, building);
  let chosen: Entry | undefined;

  const choose = (entry: Entry | undefined, reframes = true): void => {
    list.choose((chosen = entry));
    picture?.show(matches, entry, reframes);
  };
  const showMatches = (): void => {
    for (const part of [causes, bar, tables]) part.show(matches);
    list.show(matches.entries);
  };
  const narrow = (change: Partial<Filter>, reframes = true): void => {
    const filter = { ...matches.filter, ...change };
    if (change.storey !== undefined && change.storey !== filter.object?.storey) filter.object = undefined;
    matches = applyFilter(filter, all, building);
    // The page changes only if it would not show what the filter does.
    const isSeen =
      pages.value === 'tables' ? change.group === undefined : pages.value === 'causes' && 'storey' in change;
    if (!isSeen) pages.value = 'findings';
    showMatches();
    const { entries } = matches;
    const isKept =
      chosen !== undefined && !('group' in change || 'object' in change) && entries.includes(chosen);
    choose(isKept ? chosen : entries.length === 1 && 'words' in change ? entries[0] : undefined, reframes);
  };
  const followLink = (): boolean => {
    const entry = location.hash
      ? all.find(({ data }) => hashOf(data.finding.id) === location.hash)
      : undefined;
    if (!entry) return false;
    if (!matches.entries.includes(entry)) narrow(NO_FILTER);
    pages.value = 'findings';
    choose(entry);
    return true;
  };

  bar.onChange = narrow;
  causes.onChoice = (group) => narrow({ group });
  list.onChoice = choose;
  tables.onOpen = () => (pages.value = 'tables');
  if (picture) {
    picture.onPick = (object) => narrow({ object }, false);
    picture.onStorey = (storey) => narrow({ storey });
  }
  addEventListener('hashchange', followLink);
  document.addEventListener('click', ({ target }) => {
    if ((target as Element).closest('a')?.hash === location.hash) followLink();
  });

  showMatches();
  const first = model.isComparison && all[0]?.data.finding.status === 'fail' ? all[0] : undefined;
  if (!followLink()) choose(first);
  if (!chosen && pages.inputOf('causes').checkVisibility()) pages.value = 'causes';
  find('#viewer').dataset.ready = '';
}

document.body.classList.add('tool');
const pages: Pages = new Tabs('page');
pages.value = 'findings';
void start(pages);
