// Real input and emulation, carried out by test/runner/driver.js.
import { executeServerCommand } from '@web/test-runner-commands';

const drive = async (...payload) => (await executeServerCommand('drive', payload)).result;

export const mouse = (method, ...values) => drive('mouse', method, ...values);
export const keyboard = (method, ...values) => drive('keyboard', method, ...values);
export const protocol = (method, parameters = {}) => drive('protocol', method, parameters);
export const setViewport = (width, height) => drive('viewport', { width, height });
export const emulateMedia = (media) => drive('media', media);
/** A PNG in base 64. */
export const screenshot = (options = {}) => drive('screenshot', options);
/** The empty string ends the emulation. */
export const setHostZone = (timezoneId) => protocol('Emulation.setTimezoneOverride', { timezoneId });

export function centreOf(element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return { x: left + width / 2, y: top + height / 2 };
}

/** A gesture may need code that is still on its way. */
const drawn = () =>
  Promise.all([...document.querySelectorAll('lms-calendar')].map(({ updateComplete }) => updateComplete));

/** Clicks where the element is, so it fails the test's next step if something covers it. */
export async function click(element) {
  element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  const { x, y } = centreOf(element);
  await mouse('click', x, y);
  await drawn();
}

export async function press(...keys) {
  for (const key of keys) {
    await keyboard('press', key);
    await drawn();
  }
}

export const touch = (type, ...touchPoints) => protocol('Input.dispatchTouchEvent', { type, touchPoints });

/** Both are sent at once, or on a busy machine the finger would rest long enough for a long press. */
export const tapAt = (point) => Promise.all([touch('touchStart', point), touch('touchEnd')]);

export async function swipe(from, across, down = 0) {
  await touch('touchStart', from);
  for (const part of [0.25, 0.5, 0.75, 1])
    await touch('touchMove', { x: from.x + across * part, y: from.y + down * part });
  await touch('touchEnd');
}
