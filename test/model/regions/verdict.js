// The host's `allowEdit` refuses two days, each for a reason of its own.
import { addDays } from '../support/dates.js';
import { plain } from '../support/page.js';
import { DATES } from './edit-book.js';
import { editScenario, given, isEditing, move } from './edit-scenarios.js';
import { bare } from './view-scenarios.js';

const REASONS = { '2025-06-18': 'The hall is taken', '2025-06-19': 'The hall is closed' };
const RULED = { type: 'host.rules' };

const reasonOf = ({ edit, outside }) => (outside.hasRules && edit.draft && REASONS[edit.draft.start]) || null;

export const verdict = {
  initial: { refusal: null, outside: { hasRules: false } },

  scenarios: ['pointer', 'keys'].map((hand) =>
    editScenario({
      name: `verdict: a move by ${hand} passes over two refused days`,
      start: [...given('accepts', hand), RULED],
      key: ({ edit, outside }) => [edit.draft?.start, outside.book.undo.length],
      events(state) {
        if (state.outside.book.undo.length) return {};
        if (!isEditing(state)) return { move: move('fair'), 'no draft': { type: 'verdict.refuse', message: 'No' } };
        const { previews } = state.edit;
        const start = addDays(DATES.fair, previews + 1);
        if (previews === 3) return bare('edit.commit');
        return {
          on: { type: 'edit.preview', start, end: addDays(start, 1) },
          ...bare('verdict.refuse', 'edit.cancel'),
        };
      },
    }),
  ),

  next: (state, event) =>
    event === RULED ? { outside: { ...state.outside, hasRules: true } } : { refusal: reasonOf(state) },
  value: ({ refusal }) => ({ verdict: refusal ? 'refused' : 'allowed' }),
  relays(before, _event, after) {
    if (after.refusal === before.refusal || !isEditing(after)) return [];
    return after.refusal ? { type: 'verdict.refuse', message: after.refusal } : { type: 'verdict.allow' };
  },
  causes: (_state, event) =>
    event === RULED ? { by: 'the host', run: (page) => (page.calendar.allowEdit = ({ start }) => REASONS[start]) } : [],

  expected: ({ refusal }) => ({ 'says why it would be refused': refusal ?? undefined }),
  observe: (page) => ({ 'says why it would be refused': plain(page.part('refusal')?.textContent) }),
};
