import { html, nothing, type TemplateResult } from 'lit';
import { dateText, toDate } from '../../core/date.js';
import { textOf, type Item } from '../../core/entry.js';
import { isLong } from '../../core/entry-index.js';
import { moreRows } from '../list/template.js';
import { dayNumber, dayStates } from '../shared/day.js';
import { entryButton } from '../shared/entry.js';
import { timeText } from '../shared/item-text.js';
import type { Scene } from '../shared/scene.js';
import { agendaModel, type AgendaDay } from './model.js';
import { searchField } from './search.js';

function row(scene: Scene, item: Item, day: number, tabStop: boolean): TemplateResult {
  const time = timeText(isLong(item) ? { ...item, allDay: true } : item, scene.format);
  const note = textOf(item.entry.location);
  return entryButton(scene, item, { from: day, to: day }, { kind: 'row timed', time, note, tabStop });
}

function daySection(scene: Scene, { day, items }: AgendaDay, hasTabStop: boolean): TemplateResult {
  const { format } = scene;
  const { names, today, past, weekend } = dayStates(scene, day);
  return html`<div
    role="group"
    part=${names}
    class="section"
    data-date=${dateText(day)}
    ?data-today=${today}
    ?data-past=${past}
    ?data-weekend=${weekend}
    aria-current=${today ? 'date' : nothing}
    aria-label=${format.date('full', day)}
    .style=${`--_rows:${items.length}`}
  >
    <div class="date" ?data-today=${today}>
      ${dayNumber(day, format.number(toDate(day).day))}<span>${format.date('shortWeekday', day)}</span>
    </div>
    <div>${items.map((item, index) => row(scene, item, day, hasTabStop && index === 0))}</div>
  </div>`;
}

export function agendaTemplate(scene: Scene): TemplateResult {
  const { days, entries, undrawn } = agendaModel(scene);
  const current = days.find(({ day }) => day >= scene.activeDay) ?? days[0];
  return html`${searchField(scene, entries)}
    <div class="agenda scroller rows">
      ${days.map((day) => daySection(scene, day, day === current))}${moreRows(scene, undrawn)}
      ${entries ? nothing : html`<p>${scene.format.text('noEntries')}</p>`}
    </div>`;
}
