import { LitElement, html } from 'lit';
import 'statecal';

class StudioPlanner extends LitElement {
  static properties = {
    entries: { state: true },
    locale: { state: true },
    view: { state: true },
    opened: { state: true },
  };

  constructor() {
    super();
    this.entries = [{ heading: 'Design review', start: '2026-03-10T10:00', end: '2026-03-10T11:30' }];
    this.locale = 'en';
    this.view = 'month';
    this.opened = 'nothing';
  }

  addEntry() {
    this.entries = [...this.entries, { heading: 'Workshop', start: '2026-03-12' }];
  }

  render() {
    return html`
      <p>
        <button id="add" @click=${this.addEntry}>Add an entry</button>
        <button id="german" @click=${() => (this.locale = 'de')}>Deutsch</button>
        View: <output id="view">${this.view}</output>. Opened: <output id="opened">${this.opened}</output>.
      </p>
      <lms-calendar
        heading="Studio"
        active-date="2026-03-10"
        .entries=${this.entries}
        .locale=${this.locale}
        @state-change=${({ target }) => (this.view = target.view)}
        @open-menu=${({ detail }) => (this.opened = detail.entry.heading)}
      ></lms-calendar>
    `;
  }
}

customElements.define('studio-planner', StudioPlanner);
