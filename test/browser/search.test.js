import { expect } from 'chai';
import { expectAccessible } from './support/axe.js';
import { dayPart, focused, mount, part, parts, settle, textOf } from './support/calendar.js';
import { click, keyboard, press, protocol } from './support/driver.js';

const at = (hour, id, fields) => ({ id, start: `2025-06-10T${hour}:00`, end: `2025-06-10T${hour}:45`, ...fields });
const ENTRIES = [
  at(10, 'heading', { heading: 'Résumé clinic' }),
  at(11, 'content', { heading: 'Interview', content: 'Bring a RESUME' }),
  at(12, 'location', { heading: 'Fair', location: 'Resumé hall' }),
  at(13, 'doctor', { heading: 'Läkare' }),
  at(14, 'kana', { heading: 'カイギ 会議' }),
];
const RESUMES = ['heading', 'content', 'location'];

const shown = (calendar) => parts(calendar, 'entry').map(({ dataset }) => dataset.entryId);
const countOf = (calendar) => textOf(calendar.shadowRoot.querySelector('.search [aria-live]'));

async function searched(query, properties) {
  const calendar = await mount({ entries: ENTRIES, ...properties });
  calendar.send({ type: 'search.set', query });
  await settle(calendar);
  return calendar;
}

async function inField() {
  const calendar = await mount({ entries: ENTRIES, view: 'agenda' });
  const field = part(calendar, 'search');
  await click(field);
  return { calendar, field };
}

describe('Search', () => {
  for (const view of ['day', 'week', 'month', 'agenda']) {
    it(`filters the ${view} view`, async () => {
      expect(shown(await searched('resume', { view }))).to.deep.equal(RESUMES);
    });
  }

  it("filters the year's counts", async () => {
    const calendar = await searched('resume', { view: 'year', yearDensityMode: 'count' });
    expect(dayPart(calendar, '2025-06-10').outerHTML).to.include('3 events');
  });

  it('counts only matches in "+N more" and in the day\'s list', async () => {
    const entries = Array.from({ length: 40 }, (_, n) => ({ heading: n % 2 ? 'Odd' : 'Even', start: '2025-06-10' }));
    const calendar = await searched('odd', { entries });
    expect(textOf(part(calendar, 'more'))).to.equal(`+${20 - shown(calendar).length} more`);
    await click(part(calendar, 'more'));
    expect(parts(calendar, 'entry', ':is([part=list] *)').length).to.equal(20);
  });

  it('follows the locale', async () => {
    const calendar = await searched('lakare');
    expect(shown(calendar)).to.deep.equal(['doctor']);
    calendar.locale = 'sv';
    await settle(calendar);
    expect(shown(calendar)).to.deep.equal([]);
  });

  it('shows the query as text in other views, where it can be cleared', async () => {
    const calendar = await searched('<b>x</b>', { view: 'day' });
    expect(part(calendar, 'search-notice').querySelector('bdi').textContent).to.equal('<b>x</b>');
    await expectAccessible(calendar);
    await click(part(calendar, 'search-notice').querySelector('button'));
    expect(shown(calendar).length).to.equal(5);
    expect(focused(calendar).dataset.date).to.equal('2025-06-10');
  });

  it('keeps focus, text and caret while typing', async () => {
    const { calendar, field } = await inField();
    await keyboard('type', 'reme');
    expect(countOf(calendar)).to.equal('0 events');
    await press('ArrowLeft', 'ArrowLeft');
    await keyboard('type', 'su');
    expect([field.value, field.selectionStart, focused(calendar) === field]).to.deep.equal(['resume', 4, true]);
    expect([shown(calendar), countOf(calendar)]).to.deep.equal([RESUMES, '3 events']);
    await press('End');
    await keyboard('type', ' hall');
    expect([shown(calendar), countOf(calendar)]).to.deep.equal([['location'], '1 event']);
    await expectAccessible(calendar);
    await press('Escape');
    expect([field.value, countOf(calendar)]).to.deep.equal(['', '5 events']);
  });

  it("leaves an input method's composition alone", async () => {
    const { calendar, field } = await inField();
    let compositions = 0;
    field.addEventListener('compositionstart', () => compositions++);
    for (const text of ['k', 'か', 'かい', 'かいぎ']) {
      await protocol('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
      await settle(calendar);
      expect(field.value).to.equal(text);
    }
    expect(shown(calendar)).to.deep.equal(['kana']);
    await protocol('Input.insertText', { text: '会議' });
    expect([field.value, compositions, focused(calendar) === field]).to.deep.equal(['会議', 1, true]);
    expect(calendar.saveState().query).to.equal('会議');
  });

  it('is saved and restored', async () => {
    const saved = JSON.stringify((await searched('resume', { view: 'agenda' })).saveState());
    const calendar = await mount({ entries: ENTRIES });
    calendar.restoreState(saved);
    await settle(calendar);
    expect([part(calendar, 'search').value, shown(calendar)]).to.deep.equal(['resume', RESUMES]);
  });
});
