// Works an inspector's file and history controls.
import 'statecal/devtools';
import { box, textOf, until } from './calendar.js';

export async function inspectorOf(calendar) {
  calendar.id ||= `calendar-${crypto.randomUUID()}`;
  const inspector = document.createElement('lms-calendar-inspector');
  inspector.setAttribute('for', calendar.id);
  box('position:fixed;top:0;right:0;width:170px').append(inspector);
  const find = (selector) => inspector.shadowRoot.querySelector(selector);
  await until(() => find('[type=range]'));
  const status = () => textOf(find('[role=status]'));
  return {
    inspector,
    find,
    status,
    async open(text) {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'bug.json'));
      const before = status();
      Object.assign(find('[type=file]'), { files: transfer.files }).dispatchEvent(new Event('change'));
      await until(() => status() !== before);
    },
    async goTo(index) {
      await inspector.updateComplete;
      Object.assign(find('[type=range]'), { value: index }).dispatchEvent(new Event('input'));
      await calendar.updateComplete;
    },
  };
}
