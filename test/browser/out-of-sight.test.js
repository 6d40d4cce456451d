import { expect } from 'chai';
import { TODAY, box, mount, parts, titleOf, until } from './support/calendar.js';

const entries = [{ heading: 'Class', start: `${TODAY}T10:00` }];
const inside = (calendar, selector) => calendar.shadowRoot.querySelector(selector);
const isSkipped = (calendar) => !inside(calendar, '.scroller').checkVisibility({ contentVisibilityAuto: true });

async function farBelow(properties) {
  const calendar = await mount({ entries, ...properties });
  calendar.style.marginTop = '600vh';
  await until(() => isSkipped(calendar));
  return calendar;
}

describe('a calendar far out of sight', () => {
  afterEach(() => scrollTo(0, 0));

  it('keeps its markup current without being laid out', async () => {
    const calendar = await farBelow();
    const title = titleOf(calendar);
    calendar.view = 'day';
    await calendar.updateComplete;
    expect(titleOf(calendar)).not.to.equal(title);
    expect(parts(calendar, 'entry')).to.have.length(1);
    expect(isSkipped(calendar)).to.equal(true);
  });

  it('is drawn after one in sight', async () => {
    const near = await mount({ entries });
    const far = await farBelow();
    const order = [];
    for (const calendar of [far, near]) calendar.send({ type: 'nav.next' });
    await Promise.all([far, near].map((one) => one.updateComplete.then(() => order.push(one === near))));
    expect(order).to.eql([true, false]);
  });

  it('is drawn after one in sight also when it is just below the screen', async () => {
    const [near, below] = [await mount({ entries }), await mount({ entries })];
    below.style.cssText += 'position:absolute;top:110vh';
    await new Promise((resolve) => new IntersectionObserver(resolve).observe(below));
    await new Promise(requestAnimationFrame);
    const order = [];
    for (const calendar of [below, near]) calendar.send({ type: 'nav.next' });
    await Promise.all([below, near].map((one) => one.updateComplete.then(() => order.push(one === near))));
    expect(order).to.eql([true, false]);
    expect(isSkipped(below)).to.equal(false);
  });

  it('draws not even its frame before the first paint of one in sight', async () => {
    const [near, far] = ['0', '600vh'].map((top) =>
      box(`position:absolute;top:${top};width:800px;height:500px`).appendChild(document.createElement('lms-calendar')),
    );
    await near.updateComplete;
    expect([near.hasUpdated, far.hasUpdated]).to.eql([true, false]);
    await far.updateComplete;
    expect(titleOf(far)).to.equal(titleOf(near));
    expect(parts(far, 'day')).to.have.length(parts(near, 'day').length);
  });

  it('has its first scroll position once it is near', async () => {
    const near = await mount({ entries, view: 'week' });
    const { scrollTop } = inside(near, '.scroller');
    expect(scrollTop).to.be.above(0);
    const far = await farBelow();
    far.view = 'week';
    await far.updateComplete;
    far.scrollIntoView();
    await until(() => !inside(far, '.view').hasAttribute('data-far'));
    await far.updateComplete;
    expect(inside(far, '.scroller').scrollTop).to.equal(scrollTop);
  });
});
