import 'statecal';
import './shared/site.js';

const [field, popover, calendar] = ['#delivery', '#dates', '#dates lms-calendar'].map((name) =>
  document.querySelector(name),
);

field.addEventListener('click', () => popover.showPopover());
popover.addEventListener('toggle', ({ newState }) => newState === 'open' && calendar.focus());
calendar.addEventListener('change', () => {
  field.value = calendar.value;
  popover.hidePopover();
});
