import { css, html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { keptEventOf, type KeptEvent } from '../../core/entry.js';
import type { Formatter } from '../../i18n/formatter.js';
import { detailsOf, type Details } from '../../ics/details.js';
import type { FeatureParts } from '../../kit/host.js';
import { detailRow, webLink } from '../../kit/menu-row.js';
import type { Scene } from '../../kit/scene.js';
import { menuItemOf } from '../../store/context.js';

const MOST_ATTENDEES = 100;

const PATHS = {
  meeting: 'M4 7h11v10H4zm11 4 5-3v8l-5-3',
  person: 'M12 4a4 4 0 1 0 .01 0M5 20a7 5 0 0 1 14 0',
  people: 'M9 5a3 3 0 1 0 .01 0M3 19a6 5 0 0 1 12 0m0-14a3 3 0 0 1 0 6m3 4q3 1 3 4',
  tag: 'M4 4h8l8 8-8 8-8-8zm4 4h.01',
};

export const styles = css`
  .detail ul {
    margin: 0;
    padding: 0;
    list-style: none;
    white-space: normal;
  }
  .detail small {
    color: var(--_muted);
    font-size: var(--menu-detail-label-font-size, 0.8125rem);
  }
  .attendees {
    flex: 1;
    min-width: 0;
  }
  [part='attendee'] {
    display: flex;
    justify-content: space-between;
    align-items: baseline;
    gap: 0.75rem;
  }
  [part='attendee'] small {
    flex: none;
  }
  [data-answer='declined'] bdi {
    text-decoration: line-through;
  }
  .categories {
    display: flex;
    flex-wrap: wrap;
    gap: 0.25rem;
  }
  [part='category'] {
    padding-inline: 0.5rem;
    border: 1px solid var(--_line);
    border-radius: 0.75rem;
  }
`;

const attendeeList = (attendees: Details['attendees'], format: Formatter): unknown =>
  html`<ul class="attendees" aria-label=${format.text('attendees')}>
    ${attendees
      .slice(0, MOST_ATTENDEES)
      .map(
        ({ name, answer }) =>
          html`<li part="attendee" data-answer=${answer ?? nothing}>
            <bdi>${name}</bdi> ${answer ? html`<small>${format.text(answer)}</small>` : nothing}
          </li>`,
      )}
    ${attendees.length > MOST_ATTENDEES ? html`<li>${format.text('more', attendees.length - MOST_ATTENDEES)}</li>` : nothing}
  </ul>`;

const categoryList = (categories: string[], format: Formatter): unknown =>
  html`<ul class="categories" aria-label=${format.text('categories')}>
    ${categories.map((name) => html`<li part="category"><bdi>${name}</bdi></li>`)}
  </ul>`;

function rows(kept: KeptEvent, format: Formatter): unknown[] {
  const { organizer, attendees, categories, meeting } = detailsOf(kept);
  const beside = (main: unknown, note: string) =>
    html`<span
      >${main} <small><bdi>${note}</bdi></small></span
    >`;
  return [
    // Anyone can send an invitation, so the link says where it leads.
    detailRow(PATHS.meeting, meeting && beside(webLink(meeting.href, format.text('joinMeeting')), meeting.host)),
    detailRow(PATHS.person, organizer && beside(html`<bdi>${organizer}</bdi>`, format.text('organizer'))),
    detailRow(PATHS.people, attendees.length > 0 && attendeeList(attendees, format)),
    detailRow(PATHS.tag, categories.length > 0 && categoryList(categories, format)),
  ];
}

function details({ snapshot, format }: Scene): unknown {
  const kept = keptEventOf(menuItemOf(snapshot.context)!.entry);
  return kept ? guard([kept, format], () => rows(kept, format)) : nothing;
}

export const start = (): FeatureParts => ({ slots: { details } });
