import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { DAY_MINUTES, dateText } from '../../core/date.js';
import { textIn, type Item } from '../../core/entry.js';
import { isLong } from '../../core/entry-index.js';
import { dayName, dayNumber, dayStates } from '../../kit/day.js';
import { entryButton, moreRows } from '../../kit/entry.js';
import { timeText } from '../../kit/item-text.js';
import type { Scene } from '../../kit/scene.js';
import { agendaModel, type AgendaDay } from './model.js';
import { searchField } from './search.js';

/** An entry of several days says when it begins on its first, and when it ends on its last. */
function timeOn({ format }: Scene, item: Item, day: number): string {
  if (item.allDay || !isLong(item)) return timeText(item, format);
  if (item.start > day * DAY_MINUTES) return format.text('fromTime', 0, { time: format.time(item.start) });
  return item.end < (day + 1) * DAY_MINUTES
    ? format.text('untilTime', 0, { time: format.time(item.end) })
    : format.text('allDay');
}

function row(scene: Scene, item: Item, day: number, tabStop: boolean): TemplateResult {
  const time = timeOn(scene, item, day);
  const note = textIn(item.entry, 'location');
  return entryButton(scene, item, { from: day, to: day }, { kind: 'row timed', time, note, tabStop });
}

function daySection(scene: Scene, { day, skipped, items }: AgendaDay, hasTabStop: boolean): TemplateResult {
  const { format } = scene;
  const { names, today, past, weekend } = dayStates(scene, day);
  const { disabled, selected, pressed, name = dayName(scene, day) } = scene.decor?.stateOf(day) ?? {};
  const date = html`${dayNumber(scene, day)} <span>${format.date('shortWeekday', day)}</span>`;
  return html`<div
    role="group"
    part=${names + (disabled ? ' disabled' : '') + (selected ? ' selected' : '')}
    class="section"
    data-date=${dateText(day)}
    ?data-today=${today}
    ?data-past=${past}
    ?data-weekend=${weekend}
    ?data-disabled=${disabled}
    ?data-selected=${selected}
    aria-current=${today ? 'date' : nothing}
    aria-label=${name}
    .style=${`--_rows:${items.length}`}
  >
    ${
      pressed === undefined
        ? html`<div class="date" ?data-today=${today}>${date}</div>`
        : html`<button
            class="date row"
            data-action="day"
            ?data-today=${today}
            tabindex="-1"
            aria-pressed=${pressed}
            aria-disabled=${disabled || nothing}
            .days=${{ from: day, to: day }}
          >
            ${date}
          </button>`
    }
    <div>
      ${repeat(
        items,
        (_, index) => skipped + index,
        (item, index) => row(scene, item, day, hasTabStop && index === 0),
      )}
    </div>
  </div>`;
}

export function agendaTemplate(scene: Scene): TemplateResult {
  const { days, opening, entries, earlier, later } = agendaModel(scene);
  // Keyed, so that rows drawn above leave the others, and the focus, where they are.
  const sections = repeat(
    days,
    ({ day }) => day,
    (day) => daySection(scene, day, day.day === opening),
  );
  return html`${searchField(scene, entries)}
    <div class="agenda scroller rows">
      ${moreRows(scene, earlier)}${sections}${moreRows(scene, later)}
      ${entries ? nothing : html`<p>${scene.format.text('noEntries')}</p>`}
    </div>`;
}
