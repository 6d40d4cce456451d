import { expect } from 'chai';
import { box, clock, dayPart, focused, part, record, settle, titleOf, warnings } from './support/calendar.js';
import { click, press, protocol } from './support/driver.js';

const june = (day) => `2025-06-${String(day).padStart(2, '0')}`;
const STAY = `${june(12)}/${june(14)}`;
const RANGE = 'selection-mode="range" name="stay"';

async function formWith(attributes, properties) {
  const parent = box();
  parent.innerHTML = `<form><label for="stay">Your stay</label><button>Book</button><button type="reset">Reset</button>
    <fieldset><lms-calendar id="stay" style="height:600px" ${attributes}></lms-calendar></fieldset></form>`;
  const form = parent.firstChild;
  const calendar = Object.assign(form.querySelector('lms-calendar'), properties);
  const submitted = [];
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    submitted.push(dataOf(form));
  });
  await settle(calendar);
  return { form, calendar, submitted, submit: () => click(form.querySelector('button')) };
}

const dataOf = (form) => Object.fromEntries(new FormData(form));
const flagsOf = ({ validity }) => Object.keys(ValidityState.prototype).filter((name) => validity[name]);

async function pick(calendar, ...days) {
  for (const day of days) {
    await click(dayPart(calendar, june(day)));
    await calendar.updateComplete;
  }
}

describe('submitting', () => {
  for (const [mode, value, count] of [
    ['single', june(12), 2],
    ['range', STAY, 1],
    ['multiple', `${june(12)} ${june(14)}`, 2],
  ]) {
    it(`sends what the user picked in the mode ${mode}`, async () => {
      const { form, calendar, submit, submitted } = await formWith(`selection-mode="${mode}" name="stay"`);
      const heard = [];
      form.addEventListener('change', () => heard.push(dataOf(form).stay));
      await pick(calendar, 14, 12);
      await submit();
      expect(submitted).to.eql([{ stay: value }]);
      expect([heard.length, heard.at(-1), calendar.view]).to.eql([count, value, 'month']);
    });
  }

  it('follows name, value and selectionMode at once', async () => {
    const { form, calendar } = await formWith(RANGE);
    expect(calendar.form === form && form.elements.stay === calendar).to.equal(true);
    expect(dataOf(form)).to.eql({ stay: '' });
    Object.assign(calendar, { name: 'nights', value: STAY });
    expect(dataOf(form)).to.eql({ nights: STAY });
    calendar.name = undefined;
    expect(dataOf(form)).to.eql({});
    Object.assign(calendar, { name: 'stay', selectionMode: 'none' });
    expect(dataOf(form)).to.eql({});
  });

  it('fires change for nothing that code does', async () => {
    const { form, calendar } = await formWith(RANGE);
    const changes = record(form, 'change');
    calendar.value = STAY;
    const saved = calendar.saveState();
    for (const day of [20, 22]) calendar.send({ type: 'selection.pick', date: june(day) });
    form.reset();
    calendar.restoreState(saved);
    expect([changes, dataOf(form)]).to.eql([[], { stay: STAY }]);
  });

  it('resets to the value attribute, even from a half-picked range', async () => {
    for (const value of [STAY, '']) {
      const { form, calendar } = await formWith(`${RANGE} ${value && `value="${value}"`}`);
      await pick(calendar, 20);
      await click(form.querySelector('[type=reset]'));
      expect([dataOf(form), flagsOf(calendar)]).to.eql([{ stay: value }, ['valid']]);
      form.parentElement.remove();
    }
  });
});

describe('value', () => {
  it('is empty for a half-picked range, which survives the host handing that back', async () => {
    const { calendar } = await formWith(`${RANGE} value="${STAY}"`);
    await pick(calendar, 20);
    expect([calendar.value, flagsOf(calendar)]).to.eql(['', ['valueMissing']]);
    calendar.value = '';
    await pick(calendar, 22);
    expect(calendar.value).to.equal(`${june(20)}/${june(22)}`);
  });

  it('refuses a form that the mode does not take', async () => {
    const { calendar } = await formWith(`${RANGE} value="${STAY}"`);
    calendar.value = june(20);
    expect(calendar.value).to.equal(STAY);
    expect(warnings.join()).to.include('value takes').and.include("'range'").and.include(june(20));
  });

  for (const attributes of [`value="${STAY}" selection-mode="single"`, `selection-mode="single" value="${STAY}"`]) {
    it(`warns once of ${attributes}`, async () => {
      const { calendar } = await formWith(attributes);
      expect([calendar.value, warnings.length]).to.eql(['', 1]);
      expect(warnings[0]).to.include("'single'").and.include(STAY);
    });
  }

  it('refuses a range over a sold-out day, and ends on one only when allowed', async () => {
    const { calendar } = await formWith(RANGE, { dayData: { [june(14)]: { remaining: 0 } } });
    await pick(calendar, 14, 12, 16, 14);
    expect(calendar.value).to.equal('');
    calendar.checkoutOnSoldOut = true;
    await pick(calendar, 16, 14);
    expect([calendar.value, flagsOf(calendar)]).to.eql([STAY, ['valid']]);
  });

  it('starts anew when the start of a half-picked range sells out', async () => {
    const { calendar } = await formWith(RANGE);
    await pick(calendar, 20);
    calendar.dayData = { [june(20)]: { remaining: 0 } };
    await pick(calendar, 12, 14);
    expect(calendar.value).to.equal(STAY);
  });

  it('is not checked again, day by day, at each step', async () => {
    let asked = 0;
    const { calendar } = await formWith(`${RANGE} value="2000-01-01/2099-12-31"`, { dayData: () => void asked++ });
    asked = 0;
    calendar.send({ type: 'nav.next' });
    expect([calendar.checkValidity(), asked]).to.eql([true, 0]);
  });
});

describe('validity', () => {
  it('stops an empty required form, and focuses a day from which keys can pick', async () => {
    const { calendar, submit, submitted } = await formWith(`${RANGE} required`);
    await submit();
    expect([submitted, flagsOf(calendar), calendar.matches(':invalid')]).to.eql([[], ['valueMissing'], true]);
    expect(focused(calendar).dataset.date).to.equal(june(10));
    await press('Enter', 'ArrowRight', 'Space');
    await submit();
    expect(submitted).to.eql([{ stay: `${june(10)}/${june(11)}` }]);
  });

  for (const view of ['day', 'week', 'month', 'year', 'agenda']) {
    it(`reportValidity takes focus in the ${view} view`, async () => {
      const { calendar } = await formWith(`${RANGE} required`);
      await settle(Object.assign(calendar, { view, activeDate: '2025-08-05' }));
      expect(calendar.reportValidity()).to.equal(false);
      expect(focused(calendar)?.dataset[view === 'agenda' ? 'view' : 'date']).to.equal(
        view === 'agenda' ? view : '2025-08-05',
      );
    });
  }

  for (const [properties, flag, english, german] of [
    [{ value: '', required: true }, 'valueMissing', 'Choose a date.', 'Wählen Sie ein Datum.'],
    [{ minNights: 3 }, 'tooShort', 'Choose at least 3 nights.', 'Wählen Sie mindestens 3 Nächte.'],
    [{ maxNights: 1 }, 'tooLong', 'Choose at most 1 night.', 'Wählen Sie höchstens 1 Nacht.'],
    [{ max: june(13) }, 'badInput', 'Choose days that are available.', 'Wählen Sie verfügbare Tage.'],
    [{ dayDefaults: { disabled: true } }, 'badInput', 'Choose days that are available.', 'Wählen Sie verfügbare Tage.'],
  ]) {
    it(`keeps the value and gives ${flag} in the calendar's language for ${JSON.stringify(properties)}`, async () => {
      const { calendar } = await formWith(`${RANGE} value="${STAY}"`);
      expect(calendar.checkValidity()).to.equal(true);
      Object.assign(calendar, properties);
      expect([calendar.value, flagsOf(calendar), calendar.validationMessage]).to.eql([
        properties.value ?? STAY,
        [flag],
        english,
      ]);
      calendar.locale = 'de';
      await calendar.localeReady;
      expect(calendar.validationMessage).to.equal(german);
    });
  }

  it("takes the host's messages, even an empty one", async () => {
    const { calendar } = await formWith(`${RANGE} required`, { messages: { chooseDate: 'When?' } });
    expect(calendar.validationMessage).to.equal('When?');
    calendar.messages = { chooseDate: '' };
    expect(flagsOf(calendar)).to.eql(['valueMissing']);
  });

  it('keeps a custom error until it is taken back', async () => {
    const { calendar, submit, submitted } = await formWith(RANGE);
    calendar.setCustomValidity('Closed for works');
    await pick(calendar, 12, 14);
    await submit();
    expect([submitted, flagsOf(calendar), calendar.validationMessage]).to.eql([
      [],
      ['customError'],
      'Closed for works',
    ]);
    calendar.setCustomValidity('');
    expect(flagsOf(calendar)).to.eql(['valid']);
  });

  it('moves min="today" at midnight', async () => {
    const { calendar } = await formWith(`selection-mode="single" min="today" value="${june(10)}"`);
    expect(flagsOf(calendar)).to.eql(['valid']);
    clock.setSystemTime(new Date(`${june(11)}T00:00`));
    // The button reads the clock, as the timer would within a minute.
    await click(part(calendar, 'today-button'));
    expect(flagsOf(calendar)).to.eql(['badInput']);
    calendar.activeDate = june(10);
    expect(calendar.activeDate.day).to.equal(11);
  });
});

describe('disabled', () => {
  for (const target of ['lms-calendar', 'fieldset']) {
    it(`on the ${target} ignores the user and leaves the form, until it is taken back`, async () => {
      const { form, calendar } = await formWith(`selection-mode="single" name="stay" value="${june(12)}"`);
      form.querySelector(target).disabled = true;
      expect([dataOf(form), calendar.willValidate]).to.eql([{}, false]);
      await pick(calendar, 20);
      await press('Enter', 'PageDown');
      await click(part(calendar, 'next-button'));
      expect([calendar.value, titleOf(calendar)]).to.eql([june(12), 'June 2025']);
      form.querySelector(target).disabled = false;
      await pick(calendar, 21);
      expect(dataOf(form)).to.eql({ stay: june(21) });
    });
  }
});

describe('a label', () => {
  it('focuses the active day, as focus() does', async () => {
    const { form, calendar } = await formWith(RANGE);
    await click(form.querySelector('label'));
    expect([focused(calendar)?.dataset.date, calendar.value]).to.eql([june(10), '']);
    form.querySelector('button').focus();
    calendar.focus();
    expect(focused(calendar)?.dataset.date).to.equal(june(10));
  });

  it('names the calendar', async () => {
    const { calendar } = await formWith(RANGE);
    expect([...calendar.labels].map((label) => label.textContent)).to.eql(['Your stay']);
    const { nodes } = await protocol('Accessibility.getFullAXTree');
    expect(nodes.filter(({ role }) => role?.value === 'group').map(({ name }) => name.value)).to.include('Your stay');
  });
});

describe('however it is made', () => {
  const PROPERTIES = {
    value: '2025-07-20/2025-07-22',
    months: 2,
    min: '2025-07-15',
    name: 'stay',
    required: true,
    selectionMode: 'range',
  };
  const attributeOf = ([name, value]) => `${name.replace(/[A-Z]/g, '-$&')}="${value}"`;
  const creating = (owner) => (form, pairs) =>
    form.append(Object.assign(owner.createElement('lms-calendar'), Object.fromEntries(pairs)));
  const WAYS = {
    'by the parser': (form, pairs) =>
      (form.innerHTML = `<lms-calendar ${pairs.map(attributeOf).join(' ')}></lms-calendar>`),
    'by createElement': creating(document),
    'before the upgrade': creating(document.implementation.createHTMLDocument()),
  };

  for (const [way, make] of Object.entries(WAYS)) {
    it(`works ${way}, in either order`, async () => {
      for (const pairs of [Object.entries(PROPERTIES), Object.entries(PROPERTIES).reverse()]) {
        const form = box().appendChild(document.createElement('form'));
        make(form, pairs);
        const calendar = form.firstChild;
        const ranges = record(calendar, 'range-change');
        expect([dataOf(form), form.checkValidity()]).to.eql([{ stay: PROPERTIES.value }, true]);
        await settle(calendar);
        expect(ranges.at(-1).detail).to.eql({
          from: { year: 2025, month: 7, day: 1 },
          to: { year: 2025, month: 8, day: 31 },
        });
        calendar.value = '';
        expect([form.checkValidity(), warnings]).to.eql([false, []]);
      }
    });
  }
});
