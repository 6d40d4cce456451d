// The flows of saving, rules, resources and calendar systems. `user` has the steps of `flows.js`.
const VISIT = { id: 'visit', heading: 'Visit', start: '2026-03-10T10:00', end: '2026-03-10T12:00' };
const OTHER = { id: 'other', heading: 'Other', start: '2026-03-11T10:00', end: '2026-03-11T12:00' };
const RESET = {
  views: null,
  view: 'week',
  activeDate: '2026-03-10',
  selectionMode: null,
  months: null,
  dayData: null,
  dayDefaults: null,
};

export function furtherFlows(page, { is, set, shoot, shows, click, middleOf, entry, title }) {
  const drag = async (from, to) => page.press([await middleOf(from), await middleOf(to)]);

  async function save() {
    await set({ ...RESET, editable: true, slotMinTime: '08:00', slotMaxTime: '18:00' });
    await page.evaluate(`void (window.saved = [], calendar.calendars = [{
      id: 'work', entries: [${JSON.stringify(VISIT)}],
      save: async ({ entry }) => { if (saved.push(entry.start) === 1) throw new Error('Offline'); },
    }])`);
    const [x, y] = await middleOf(entry('visit'));
    await page.press([
      [x, y],
      [x + 160, y],
    ]);
    await click('[part~=retry-button]');
    await is('saved.join()', '2026-03-11T10:00,2026-03-11T10:00');
    await click('[part~=undo-button]');
    await is('saved[2]', '2026-03-10T10:00');
    await is('errors.splice(0).join()', '<lms-calendar> an edit was not saved: Offline');
    await set({ calendars: null });
  }

  async function keepRules() {
    await set({ entries: [VISIT, OTHER], hiddenDays: [0], overlap: 'deny', businessHours: { startTime: '09:00' } });
    await drag(entry('visit'), entry('other'));
    await is('calendar.snapshot.context.editError', 'That overlaps another event.');
    await shoot('rules');
    await click('[part~=dismiss-button]');
    await click(entry('visit'));
    await click('[part~=edit-button]');
    await shows('[name=repeat]');
    await page.evaluate(`part('[name=repeat]').focus()`);
    await page.type('w');
    await shows('[name=repeatDays]');
    await shoot('repeat');
    await click('[part~=save-button]');
    await is('calendar.entries[0].rrule', 'FREQ=WEEKLY;BYDAY=TU');
  }

  async function assign() {
    const resources = Array.from({ length: 500 }, (_, id) => ({ id, title: `Room ${id}` }));
    for (const view of ['timeline', 'resources']) {
      const entries = [
        { ...VISIT, resourceId: 0 },
        { ...VISIT, id: 'other', resourceId: 2 },
      ];
      await set({ overlap: null, resources, view, entries });
      await shows(view === 'timeline' ? '.timeline' : '.resource-grid');
      await drag(entry('visit'), entry('other'));
      await is('calendar.entries[0].resourceId', 2);
      await shoot(view);
      await page.evaluate(`calendar.send({ type: 'resource.goto', resourceId: 499 })`);
      await shows('[data-resource-id="498"]');
      await page.evaluate(`calendar.send({ type: 'resource.goto', resourceId: 0 })`);
    }
    await set({ resources: null, hiddenDays: null, businessHours: null });
  }

  async function countMonths() {
    const firstDay = `part('[part~=day]:not([part~=outside])').dataset.date`;
    for (const [locale, calendarSystem, first] of [
      ['fa', 'persian', '2026-02-20'],
      ['ar-SA', 'islamic-umalqura', '2026-02-18'],
      ['he', 'hebrew', '2026-02-18'],
      ['am', 'ethiopic', '2026-03-10'],
    ]) {
      await set({ view: 'month', locale, calendarSystem, secondCalendarSystem: 'gregory' });
      await is(firstDay, first);
      await is(`part('.frame').lang`, locale);
      // Each of these months lies in two Gregorian ones.
      await is(`/[–-]| تا /.test(part('[part~=second-title]').textContent)`, true);
      await shoot(calendarSystem);
    }
    await set({ locale: 'en', calendarSystem: null, secondCalendarSystem: null });
    await click('[part~=title-button]');
    await shows('[part~=date-field]');
    await page.type('4/1/2027');
    await page.key('Enter');
    await title('April 2027');
    await set({ view: 'day', timeZone: 'UTC', secondTimeZone: 'Asia/Kolkata' });
    await is(`part('[part~=second-hour]')?.textContent.slice(0, 4)`, '1:30');
  }

  return [save, keepRules, assign, countMonths];
}
