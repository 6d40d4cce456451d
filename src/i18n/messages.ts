/** Text that depends on a count, by the language's plural categories. `{n}` stands for the count. */
export type Plural = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

/**
 * All interface text. Dates, times and numbers are not here: they come from `Intl`.
 * Keys that came after the first release are optional, so that a host's own list stays complete without them.
 */
export interface Messages {
  /** The name of a calendar that has no heading. */
  calendar: string;
  /** The name of the legend. */
  calendars?: string;
  today: string;
  previous: string;
  next: string;
  /** The name of the view switch. */
  view: string;
  day: string;
  week: string;
  month: string;
  year: string;
  /** `{n}` is the week's number. */
  weekNumber: string;
  /** The same, in at most three letters and the number. */
  weekNumberShort: string;
  allDay: string;
  /** Stands in for an empty heading. */
  noTitle: string;
  close: string;
  /** The peek arrows. */
  earlierDays: string;
  laterDays: string;
  /** The button that expands the all-day area. */
  allDayEntries: string;
  /** The button for entries that do not fit. */
  more: Plural;
  entries: Plural;
  /** What a day carries. `remaining` and `workdayShort` must fit a narrow cell. */
  soldOut: string;
  remaining: Plural;
  workday: string;
  workdayShort: string;
  /** A sold-out day on which the range can end. */
  checkoutOnly: string;
  /** The line under a selection. */
  chooseEnd: string;
  nights: Plural;
  daysSelected: Plural;
  clearSelection: string;
  /** Editing: the buttons, and the heading that a new entry gets. */
  newEntry: string;
  edit: string;
  save: string;
  cancel: string;
  delete: string;
  undo: string;
  /** The form's fields. */
  heading: string;
  starts: string;
  ends: string;
  color: string;
  location: string;
  content: string;
  endsTooEarly: string;
  /** The question for a series, and its three answers. */
  changeSeries: string;
  deleteSeries: string;
  thisOne: string;
  thisAndFollowing: string;
  wholeSeries: string;
  /** Spoken or shown as an edit goes on. `{heading}` is the entry's. */
  keyboardHint: string;
  saving: string;
  saved: string;
  deleted: string;
  undone: string;
  redone: string;
  cancelled: string;
  notSaved: string;
  /** Validation messages. In the last two, `{n}` counts nights. */
  chooseDate: string;
  unavailable: string;
  tooShort: Plural;
  tooLong: Plural;
  /** The list view in the view switch: short, and not the word for "calendar". */
  agenda: string;
  /** The search field's placeholder. */
  search: string;
  clearSearch: string;
  /** Stands in for an empty list. */
  noEntries: string;
  exportIcs: string;
  /** Entries are on their way. */
  loading: string;
  loadFailed: string;
  /** The button that goes with `loadFailed`. */
  retry: string;
  /** An event that is not yet certain, and an attendee's answer. */
  tentative?: string;
  accepted?: string;
  declined?: string;
  noAnswer?: string;
  /** In the menu of an iCalendar event. */
  organizer?: string;
  attendees?: string;
  categories?: string;
  joinMeeting?: string;
  /** Why a server refused a change. They follow `notSaved`. */
  conflict?: string;
  readOnly?: string;
  signIn?: string;
  /** Heads the counts of the entries that lie outside the visible hours. */
  otherHours?: string;
  /** The form's label, the two views, and the row for entries with no known resource. */
  resource?: string;
  resources?: string;
  timeline?: string;
  unassigned?: string;
  /** The first and the last day of an entry of several; `{time}` is a time of day. */
  fromTime?: string;
  untilTime?: string;
  /** Why an edit is refused. */
  dayUnavailable?: string;
  outsideHours?: string;
  overlaps?: string;
  notAllowed?: string;
  /** While a drag is outside the grid. */
  releaseCancels?: string;
  duplicate?: string;
  copied?: string;
  goToDate?: string;
  /** Spoken after an occurrence's name. */
  repeats?: string;
  /** The form's fields for a rule, and their choices. */
  repeat?: string;
  noRepeat?: string;
  customRepeat?: string;
  interval?: string;
  repeatEnds?: string;
  never?: string;
  onDate?: string;
  afterCount?: string;
  /** The phrases of a rule in words, each of which stands alone. */
  daily?: string;
  weekly?: string;
  monthly?: string;
  yearly?: string;
  everyDays?: Plural;
  everyWeeks?: Plural;
  everyMonths?: Plural;
  everyYears?: Plural;
  /** `{n}` is the day of the month. */
  onDay?: string;
  /** `{weekday}` is a name such as "Tuesday". */
  firstWeekday?: string;
  secondWeekday?: string;
  thirdWeekday?: string;
  fourthWeekday?: string;
  lastWeekday?: string;
  /** `{date}` is the last day. */
  until?: string;
  times?: Plural;
}

/** Text to use instead of the built-in text: for every language, or under a language's tag. */
export type MessageOverrides =
  Partial<Record<keyof Messages, string | Plural>> | Record<string, Partial<Record<keyof Messages, string | Plural>>>;
