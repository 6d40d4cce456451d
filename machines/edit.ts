import { MINUTE_MS, isDate, isDayjs, isIntegerIn, readDay, toDate } from '../src/core/date.js';
import { messageOf } from '../src/core/describe.js';
import { textOf } from '../src/core/entry.js';
import { readMoment, readSpan } from '../src/core/entry-span.js';
import { ownFieldsOf } from '../src/core/own-fields.js';
import { hostZone } from '../src/core/zone.js';
import { draftItemOf, storeOf } from '../src/store/context.js';
import { zoneOf } from '../src/core/spelling.js';
import { withoutFailures, nextTurn, withoutHistory, type Turn } from '../src/store/history.js';
import { isEditable } from '../src/store/shown.js';
import { calendarOf, editableOf } from '../src/store/store.js';
import { chart, update, updateIfChanged } from './chart.js';
import { holding, targetOf, withStore } from './data.js';
import type { Draft, EditScope } from './edit-types.js';
import type { ChildEvent, EventOf, Step } from './types.js';

const SCOPES: readonly unknown[] = [undefined, 'this', 'following', 'all'] satisfies (EditScope | undefined)[];
const TEXT_FIELDS = ['start', 'end', 'heading', 'content', 'color', 'location', 'rrule'] as const;
const WALL_TIME = /^\d{4}-\d\d-\d\d(T\d\d:\d\d)?$/;

type Loose = { type: string } & Record<string, unknown>;

/** An event with its Dayjs values as the calendar's clocks show them. */
function readable({ context, event }: Step): Loose {
  const text = (time: unknown): unknown => {
    if (!isDayjs(time)) return time;
    const { wall } = readMoment(time.toDate(), zoneOf(storeOf(context)?.reading ?? {}));
    return Number.isNaN(wall) ? null : new Date(wall * MINUTE_MS).toISOString().slice(0, 16);
  };
  const { start, end } = event as Loose;
  return { ...event, start: text(start), end: text(end) };
}

/** The known fields of an event, so that context stays plain JSON. */
function fieldsOf(event: Loose): Partial<Draft> {
  const { entryId, date, scope, edge, calendarId, resourceId, resourceIds } = event;
  // Beside an entry's id, a calendar's says where the entry is, and not where it is to go.
  const ids = entryId === undefined ? { calendarId: textOf(calendarId) || undefined } : { entryId: textOf(entryId) };
  const fields = {
    ...ids,
    scope,
    edge,
    resourceId,
    resourceIds: resourceIds && [...(resourceIds as unknown[])],
    fields: ownFieldsOf(event.fields),
    date: date && toDate(readDay(date)),
  };
  const all = [...Object.entries(fields), ...TEXT_FIELDS.map((name) => [name, event[name]])];
  return Object.fromEntries(all.filter(([, value]) => value !== undefined && value !== null)) as Partial<Draft>;
}

const namesEntry = ({ event }: Step): boolean => /copy|move|resize|revise|delete/.test(event.type);

function isWritable({ context }: Step, calendarId: unknown): boolean {
  const store = storeOf(context);
  if (calendarId === undefined) return true;
  return store ? !!editableOf(calendarOf(store, textOf(calendarId))) : !!textOf(calendarId);
}

const hasFailures = ({ context }: Step): boolean => !!storeOf(context)?.failures.length;

const isId = (value: unknown): boolean => typeof value === 'string' || Number.isFinite(value);

function isWellFormed(step: Step): boolean {
  const { type, entryId, date, scope, edge, start, end, ...rest } = readable(step);
  const hasTimes = type === 'edit.create' || start !== undefined || end !== undefined;
  return (
    (namesEntry(step)
      ? (typeof entryId === 'string' || typeof entryId === 'number') && (date === undefined || isDate(date))
      : (entryId ?? date) === undefined && isWritable(step, rest.calendarId)) &&
    (type === 'edit.resize' ? edge === 'start' || edge === 'end' : edge === undefined) &&
    SCOPES.includes(scope) &&
    (rest.fields === undefined || !!ownFieldsOf(rest.fields)) &&
    (rest.resourceId === undefined || isId(rest.resourceId)) &&
    (rest.resourceIds === undefined || (Array.isArray(rest.resourceIds) && Array.from(rest.resourceIds).every(isId))) &&
    TEXT_FIELDS.every((name) => rest[name] === undefined || typeof rest[name] === 'string') &&
    (!hasTimes ||
      ([start, end].every((time) => WALL_TIME.test(textOf(time))) &&
        textOf(start).length === textOf(end).length &&
        typeof readSpan({ start, end }, hostZone()) !== 'string'))
  );
}

/** The draft as an event leaves it. */
function draftAfter({ context, event }: Step): Draft {
  const [group, name] = event.type.split('.') as [string, string];
  const fields = group === 'edit' && name !== 'retry' ? fieldsOf(readable({ context, event })) : {};
  if (name === 'preview' || name === 'commit') {
    const draft = { ...context.draft! };
    if (fields.resourceId !== undefined) delete draft.resourceIds;
    return { ...draft, ...fields, ...(fields.fields && { fields: { ...draft.fields, ...fields.fields } }) };
  }
  return { action: /move|resize|revise/.test(name) ? 'change' : (name as Draft['action']), ...fields };
}

/** The entry that an event names, or else the one that the draft is about. */
const itemOf = (step: Step) => (namesEntry(step) ? targetOf(step) : draftItemOf(step.context));

/** A chart without data takes any entry to be there. */
function mayChange({ context }: Step, item: ReturnType<typeof itemOf>): boolean {
  const store = storeOf(context);
  return context.editable && (!store || (!!item && isEditable(store, item)));
}

function canTurn({ context }: Step, turn: Turn): boolean {
  const store = storeOf(context);
  return context.editable && !!store && !!nextTurn(store, turn);
}

const mayEdit = (step: Step) => isWellFormed(step) && mayChange(step, targetOf(step));
/** A rule is the whole series', so there is nothing to ask. */
const needsScope = (step: Step) =>
  (draftAfter(step).scope ?? draftAfter(step).rrule) === undefined && !!itemOf(step)?.series;

const guards = {
  isWellFormed,
  mayCreate: (step: Step) => step.context.editable && isWellFormed(step),
  mayEdit,
  commitNeedsScope: (step: Step) => isWellFormed(step) && needsScope(step),
  deleteNeedsScope: (step: Step) => mayEdit(step) && needsScope(step),
  hasScope: (step: Step) => isWellFormed(step) && !!draftAfter(step).scope,
  canUndo: (step: Step) => canTurn(step, 'undo'),
  canRedo: (step: Step) => canTurn(step, 'redo'),
  cannotGoOn: (step: Step) =>
    step.context.draft!.action === 'create' ? !step.context.editable : !mayChange(step, draftItemOf(step.context)),
  isNewSave({ context, event }: Step) {
    const { change } = event as EventOf<'save.start'>;
    return isIntegerIn(change, 1, Infinity) && !context.saves.includes(change);
  },
  isSaving: ({ context }: Step) => context.saves.length > 0,
  savesHaveEnded: ({ context }: Step) => !context.draft && !context.saves.length,
  canRetry: (step: Step) => step.context.editable && hasFailures(step),
  hasError: (step: Step) => step.context.editError !== null || hasFailures(step),
};

const saveId = (change: number) => `saveChange.${change}`;

const actions = {
  beginDraft: update((step) => {
    const { data, ref } = namesEntry(step) ? holding(step) : { data: step.context.data, ref: null };
    return { data, draft: draftAfter(step), draftEntry: ref, editError: null };
  }),
  changeDraft: updateIfChanged((step) => ({ draft: draftAfter(step), editError: null })),
  forgetDraft: updateIfChanged(() => ({ draft: null, draftEntry: null })),
  startSave: chart.enqueueActions(({ context, event, enqueue }) => {
    const { change } = event as EventOf<'save.start'>;
    enqueue.assign({ saves: [...context.saves, change] });
    enqueue.spawnChild('saveChange', { id: saveId(change), input: { change } });
  }),
  endSave: chart.enqueueActions(({ context, event, enqueue }) => {
    const { actorId } = event as ChildEvent;
    enqueue.assign({ saves: context.saves.filter((change) => saveId(change) !== actorId) });
    enqueue.stopChild(actorId);
  }),
  rememberEditError: update(({ event }) => ({ editError: textOf((event as Loose).message) })),
  rememberSaveError: update(({ event }) => ({ editError: messageOf((event as Loose).error) })),
  forgetEditError: update(() => ({ editError: null })),
  forgetFailures: update(({ context }) => (storeOf(context) ? withStore(context, withoutFailures) : {})),
  forgetHistory: update(({ context }) => (storeOf(context) ? withStore(context, withoutHistory) : {})),
};

const begin = <const Guard extends string, const Target extends string>(guard: Guard, target: Target) =>
  ({ guard, target, actions: 'beginDraft' }) as const;

const goOn = <const Guard extends string, const Target extends string>(guard: Guard, target: Target) =>
  ({ guard, target, actions: 'changeDraft' }) as const;

/** A new edit may begin while earlier ones are being saved. */
const beginnings = {
  'edit.create': begin('mayCreate', 'creating'),
  'edit.copy': begin('mayEdit', 'copying'),
  'edit.move': begin('mayEdit', 'moving'),
  'edit.resize': begin('mayEdit', 'resizing'),
  'edit.revise': begin('mayEdit', 'revising'),
  'edit.delete': [begin('deleteNeedsScope', 'choosing'), { ...begin('mayEdit', 'saving'), reenter: true }],
  'history.undo': { ...begin('canUndo', 'saving'), reenter: true },
  'history.redo': { ...begin('canRedo', 'saving'), reenter: true },
  'edit.retry': { ...begin('canRetry', 'saving'), reenter: true },
} as const;

const leave = { target: 'idle', actions: 'forgetDraft' } as const;

const unfinished = { tags: 'editing', always: { guard: 'cannotGoOn', ...leave } } as const;

const gesture = {
  ...unfinished,
  on: {
    'edit.preview': { guard: 'isWellFormed', actions: 'changeDraft' },
    'edit.commit': [goOn('commitNeedsScope', 'choosing'), goOn('isWellFormed', 'saving')],
    'edit.cancel': leave,
  },
} as const;

/** A new entry has no series to ask about. */
const addition = { ...gesture, on: { ...gesture.on, 'edit.commit': goOn('isWellFormed', 'saving') } } as const;

const region = chart.extend({ guards, actions }).createStateConfig({
  initial: 'idle',
  on: {
    'save.start': { guard: 'isNewSave', actions: 'startSave' },
    'xstate.done.actor.saveChange.*': { actions: 'endSave' },
    'xstate.error.actor.saveChange.*': { actions: ['endSave', 'rememberSaveError'] },
    'edit.failed': { actions: 'rememberEditError' },
    'edit.dismiss': { guard: 'hasError', actions: ['forgetEditError', 'forgetFailures'] },
    'history.clear': { actions: ['forgetHistory', 'forgetEditError'] },
  },
  states: {
    // A gesture that was cancelled goes back to waiting for the saves before it.
    idle: { always: { guard: 'isSaving', target: 'saving' }, on: beginnings },
    creating: addition,
    copying: addition,
    moving: gesture,
    resizing: gesture,
    revising: gesture,
    choosing: { ...unfinished, on: { 'edit.commit': goOn('hasScope', 'saving'), 'edit.cancel': leave } },
    saving: {
      tags: 'busy',
      invoke: {
        id: 'saveEdit',
        src: 'saveEdit',
        input: ({ context: { draft, draftEntry } }) => draft && { ...draft, ...(draftEntry && { ref: draftEntry }) },
        onDone: { actions: 'forgetDraft' },
        onError: { actions: ['forgetDraft', 'rememberSaveError'] },
      },
      always: { guard: 'savesHaveEnded', target: 'idle' },
      on: beginnings,
    },
  },
});

export const edit = { guards, actions, region };
