import assert from 'node:assert/strict';

function utc({ year, month, day }) {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date;
}

function assertRealDate(date) {
  const real = utc(date);
  assert.deepEqual(date, { year: real.getUTCFullYear(), month: real.getUTCMonth() + 1, day: real.getUTCDate() });
  assert.ok(date.year >= 1 && date.year <= 9999, 'within the years 1 to 9999');
}

const dayCount = (date) => utc(date).getTime() / 86_400_000;
const viewOf = ({ value }) => (typeof value.view === 'string' ? value.view : 'week');
const weekStart = ({ activeDate, firstDay }) =>
  dayCount(activeDate) - ((utc(activeDate).getUTCDay() - firstDay + 7) % 7);

function checkStep(before, after, direction) {
  const [from, to] = [before.context.activeDate, after.context.activeDate];
  const view = viewOf(before);
  const bound = direction > 0 ? after.context.max : after.context.min;
  assert.equal(Math.sign(dayCount(to) - dayCount(from)), direction);
  if (bound && dayCount(bound) === dayCount(to)) return;
  const { unit = view, count = 1 } = before.context.spans.find(({ name }) => name === before.context.view) ?? {};
  const days = { day: count, week: 7 * count }[unit];
  if (days) {
    assert.equal(dayCount(to) - dayCount(from), direction * days);
    return;
  }
  assert.equal((to.year - from.year) * 12 + to.month - from.month, direction * (view === 'year' ? 12 : 1));
  assert.equal(to.day, Math.min(from.day, utc({ ...to, month: to.month + 1, day: 0 }).getUTCDate()));
}

const DATE = String.raw`\d{4}-\d\d-\d\d`;
const VALUES = { single: DATE, range: `${DATE}/${DATE}`, multiple: `${DATE}( ${DATE})*`, none: '.+' };

function checkSelection({ context, value: { selection } }, event) {
  const { min, max, value, selectionMode, activeDate, monthOffset, months } = context;
  if (min) assert.ok(dayCount(activeDate) >= dayCount(min), 'not before min');
  if (max) assert.ok(dayCount(activeDate) <= dayCount(max), 'not after max');
  assert.ok(monthOffset >= 0 && monthOffset < months, 'the active month is shown');
  assert.equal(selection === 'partial', context.rangeStart !== null);
  assert.match(value, new RegExp(`^${selection === 'complete' ? VALUES[selectionMode] : ''}$`));
  if (event.type !== 'selection.pick' || !value.includes('/')) return;
  const [from, to] = value.split('/').map((text) => Date.parse(text) / 86_400_000);
  assert.ok(
    to - from >= context.minNights && to - from <= (context.maxNights ?? Infinity),
    'a range of an allowed length',
  );
}

function checkModes({ context, value, tags }) {
  if (value.view !== 'custom') assert.equal(context.view, viewOf({ value }));
  else
    assert.ok(
      context.spanOffset < context.spans.find(({ name }) => name === context.view).count,
      'the active day is shown',
    );
  assert.equal(value.drag === 'dragging', context.dragAxis !== null);
  if (value.drag === 'dragging') assert.match(value.edit, /creating|moving|resizing|copying/);
  assert.equal(value.resources === 'folded', context.foldedResources.length > 0);
  assert.equal(value.verdict === 'refused', context.refusal !== null);
  assert.ok(value.verdict === 'allowed' || tags.has('editing'), 'only an open draft is refused');
  assert.equal(value.notice === 'hidden', context.noticeStep === null);
  assert.ok(context.editable || value.notice === 'hidden', 'no notice in a read-only calendar');
  assert.equal(value.code === 'failed', context.failedCode.length > 0);
}

function checkChildren({ context, value, children }) {
  const spawned = Object.keys(children).filter((id) => id.includes('.') && children[id]);
  const named = [...context.loads.map((id) => `loadSource.${id}`), ...context.saves.map((id) => `saveChange.${id}`)];
  assert.deepEqual(spawned.sort(), named.sort(), 'a child for each load and each save');
  assert.equal(value.source === 'loading', context.loads.length > 0);
}

function checkCalendars({ context: was }, { context }, { type, calendarId }) {
  const others = (ids) => ids.filter((id) => id !== calendarId);
  const choicesOf = ({ hiddenCalendars, shownCalendars }) => [hiddenCalendars, shownCalendars];
  const loadsOf = ({ loads, loadErrors }) => [loads, loadErrors.map((one) => one.calendarId)];
  for (const id of choicesOf(context).flat()) assert.equal(typeof id, 'string');
  if (type === 'calendar.toggle') {
    const { hidden } = was.data.store.calendars.find(({ id }) => id === calendarId);
    const hides = ({ hiddenCalendars, shownCalendars }) =>
      hiddenCalendars.includes(calendarId) || (!!hidden && !shownCalendars.includes(calendarId));
    assert.notEqual(calendarId, '#entries', 'only a named calendar is toggled');
    assert.equal(hides(context), !hides(was), 'a toggle hides what showed, and shows what was hidden');
    assert.deepEqual(choicesOf(context).map(others), choicesOf(was).map(others), 'a toggle is for one calendar');
  } else if (type !== 'state.restore') assert.deepEqual(choicesOf(context), choicesOf(was));
  if (type !== 'source.reload' || calendarId === undefined) return;
  assert.ok(context.loads.includes(calendarId), 'the calendar that was named is loading');
  const feeds = context.data?.store.calendars.filter(({ kind }) => kind !== 'list').map(({ id }) => id) ?? ['#source'];
  const kept = (ids) => others(ids).filter((id) => feeds.includes(id));
  assert.deepEqual(loadsOf(context).map(others), loadsOf(was).map(kept), 'other loads and failures stay');
}

function checkFailures(before, after, { type }) {
  const [was, now] = [before, after].map(({ context }) => context.data?.store.failures.length ?? 0);
  const { editable, editError, draft } = after.context;
  assert.equal(after.can({ type: 'edit.retry' }), editable && now > 0 && !after.hasTag('editing'), 'retry');
  assert.equal(after.can({ type: 'edit.dismiss' }), now > 0 || editError !== null, 'dismiss');
  if (type === 'edit.retry') assert.deepEqual([after.value.edit, draft], ['saving', { action: 'retry' }]);
  if (type === 'edit.dismiss') {
    assert.deepEqual([editError, now], [null, 0]);
    assert.deepEqual(draft, before.context.draft, 'dismissing leaves an edit under way');
  } else if (type !== 'data.update' && type !== 'history.clear') assert.equal(now, was, 'a failure is kept');
}

export function checkInvariants({ before, event, accepted, after }) {
  const { context, value } = after;
  assert.equal(after.status, 'active');
  if (!accepted) assert.equal(after, before, 'a refused event changes nothing');
  if (after === before) return;

  assert.deepEqual(JSON.parse(JSON.stringify(context)), context, 'context is plain JSON');
  assertRealDate(context.activeDate);
  assertRealDate(context.today);
  checkSelection(after, event);
  assert.equal(value.menu === 'open', context.menu !== null);
  assert.equal(value.list === 'open', context.listDate !== null);
  assert.equal(value.locale === 'failed', context.localeError !== null);
  assert.equal(value.source === 'failed', context.sourceError !== null);
  assert.equal(value.edit === 'idle', context.draft === null && !context.saves.length);
  assert.ok(context.draft || !after.hasTag('editing'), 'a gesture has a draft');
  checkModes(after);
  checkChildren(after);
  checkCalendars(before, after, event);
  checkFailures(before, after, event);
  assert.ok(context.editable || !after.hasTag('editing'), 'no gesture in a read-only calendar');
  if (context.draft?.start)
    assert.ok(context.draft.start <= context.draft.end, 'a draft does not end before it starts');
  assert.equal(typeof context.query, 'string');
  assert.equal(after.hasTag('peeking'), viewOf(after) === 'week' && context.weekDays < 7);

  if (value.locale === 'ready') assert.equal(context.shownLocale, context.locale, 'the last locale wins');
  else assert.equal(context.shownLocale, before.context.shownLocale, 'the previous text stays');

  if (
    viewOf(after) !== viewOf(before) ||
    context.view !== before.context.view ||
    dayCount(context.activeDate) !== dayCount(before.context.activeDate)
  ) {
    assert.deepEqual(
      [value.menu, value.list, value.dateField],
      ['closed', 'closed', 'closed'],
      'moving closes the overlays',
    );
  }
  if (event.type === 'nav.next' || event.type === 'nav.previous')
    checkStep(before, after, event.type === 'nav.next' ? 1 : -1);
  if (event.type?.startsWith('peek.'))
    assert.equal(weekStart(context), weekStart(before.context), 'a peek stays in its week');
}
