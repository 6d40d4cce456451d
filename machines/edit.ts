import { and, fromPromise } from 'xstate';
import { isDate, readDay, toDate } from '../src/core/date.js';
import { messageOf } from '../src/core/describe.js';
import { textOf } from '../src/core/entry.js';
import { readSpan } from '../src/core/entry-span.js';
import { hostZone } from '../src/core/zone.js';
import type { Draft, EditScope } from './edit-types.js';
import { update, updateIfChanged } from './toolkit.js';
import type { CalendarContext, Step } from './types.js';

/** Makes the actor that hands a draft to the host. It ends when that save and all earlier ones have. */
export const editSaver = (save: (draft: Draft | null) => Promise<void>) =>
  fromPromise<void, Draft | null>(({ input }) => save(input));

export const editActors = { saveEdit: editSaver(async () => {}) };

const SCOPES: readonly unknown[] = [undefined, 'this', 'following', 'all'] satisfies (EditScope | undefined)[];
const TEXT_FIELDS = ['start', 'end', 'heading', 'content', 'color', 'location'] as const;
const WALL_TIME = /^\d{4}-\d\d-\d\d(T\d\d:\d\d)?$/;

type Loose = { type: string } & Record<string, unknown>;

/** The known fields of an event, so that context stays plain JSON. */
function fieldsOf(event: Loose): Partial<Draft> {
  const { entryId, date, scope, edge } = event;
  const fields = { entryId, scope, edge, date: date && toDate(readDay(date)) };
  const all = [...Object.entries(fields), ...TEXT_FIELDS.map((name) => [name, event[name]])];
  return Object.fromEntries(all.filter(([, value]) => value !== undefined && value !== null)) as Partial<Draft>;
}

function isWellFormed({ event }: Step): boolean {
  const { type, entryId, date, scope, edge, start, end, ...rest } = event as Loose;
  const needsEntry = /move|resize|revise|delete/.test(type);
  const hasTimes = type === 'edit.create' || start !== undefined || end !== undefined;
  return (
    (needsEntry
      ? typeof entryId === 'string' && (date === undefined || isDate(date))
      : (entryId ?? date) === undefined) &&
    (type === 'edit.resize' ? edge === 'start' || edge === 'end' : edge === undefined) &&
    SCOPES.includes(scope) &&
    TEXT_FIELDS.every((name) => rest[name] === undefined || typeof rest[name] === 'string') &&
    (!hasTimes ||
      ([start, end].every((time) => WALL_TIME.test(textOf(time))) &&
        textOf(start).length === textOf(end).length &&
        typeof readSpan({ start, end }, hostZone()) !== 'string'))
  );
}

/** The draft as an event leaves it. */
export function draftAfter({ context, event }: Step): Draft {
  const fields = fieldsOf(event as Loose);
  const [, name] = event.type.split('.') as [string, string];
  if (name === 'preview' || name === 'commit') return { ...context.draft!, ...fields };
  return { action: /move|resize|revise/.test(name) ? 'change' : (name as Draft['action']), ...fields };
}

const all = (...guards: (string | ((step: Step) => boolean))[]) => and(guards as never) as (step: Step) => boolean;
const hasNoScope = (step: Step) => !draftAfter(step).scope;

export const editGuards = {
  // The chart holds neither entries nor history, so the element supplies the real answers to these five.
  entryIsEditable: (_step: Step): boolean => true,
  entryIsSeries: (_step: Step): boolean => false,
  canUndo: (): boolean => false,
  canRedo: (): boolean => false,
  isSaving: (): boolean => false,
  isWellFormed,
  mayCreate: all(({ context }) => context.editable, isWellFormed),
  mayEdit: all('mayCreate', 'entryIsEditable'),
  mayCommit: all(isWellFormed, 'entryIsEditable'),
  commitNeedsScope: all('mayCommit', hasNoScope, 'entryIsSeries'),
  deleteNeedsScope: all('mayEdit', hasNoScope, 'entryIsSeries'),
  hasScope: all('mayCommit', (step) => !hasNoScope(step)),
  hasError: ({ context }: Step) => context.editError !== null,
  isReadOnly: ({ context }: Step) => !context.editable,
};

export const editActions = {
  draft: updateIfChanged((step) => ({ draft: draftAfter(step), editError: null })),
  draftStep: update(({ event }) => ({
    draft: { action: event.type === 'history.undo' ? 'undo' : 'redo' },
    editError: null,
  })),
  forgetDraft: update(() => ({ draft: null })),
  rememberEditError: update(({ event }) => ({ editError: textOf((event as Loose).message) })),
  rememberSaveError: update(({ event }) => ({ editError: messageOf((event as Loose).error) })),
  forgetEditError: update(() => ({ editError: null })),
  /** The element holds the history, and supplies this. */
  forgetHistory: () => {},
};

const to = <const Guard extends string, const Target extends string>(guard: Guard, target: Target) =>
  ({ guard, target, actions: 'draft' }) as const;

/** A new edit may begin while earlier ones are being saved. */
const begin = {
  'edit.create': to('mayCreate', 'creating'),
  'edit.move': to('mayEdit', 'moving'),
  'edit.resize': to('mayEdit', 'resizing'),
  'edit.revise': to('mayEdit', 'revising'),
  'edit.delete': [to('deleteNeedsScope', 'choosing'), { ...to('mayEdit', 'saving'), reenter: true }],
  'history.undo': { guard: 'canUndo', target: 'saving', actions: 'draftStep', reenter: true },
  'history.redo': { guard: 'canRedo', target: 'saving', actions: 'draftStep', reenter: true },
  'edit.dismiss': { guard: 'hasError', actions: 'forgetEditError' },
} as const;

const leave = { target: 'idle', actions: 'forgetDraft' } as const;

const unfinished = { always: { guard: 'isReadOnly', ...leave } } as const;

const gesture = {
  tags: 'editing',
  ...unfinished,
  on: {
    'edit.preview': { guard: 'isWellFormed', actions: 'draft' },
    'edit.commit': [to('commitNeedsScope', 'choosing'), to('mayCommit', 'saving')],
    'edit.cancel': leave,
  },
} as const;

export const editRegion = {
  initial: 'idle',
  on: {
    'edit.failed': { actions: 'rememberEditError' },
    'history.clear': { actions: ['forgetHistory', 'forgetEditError'] },
  },
  states: {
    // A gesture that was cancelled goes back to waiting for the saves before it.
    idle: { always: { guard: 'isSaving', target: 'saving' }, on: begin },
    creating: { ...gesture, on: { ...gesture.on, 'edit.commit': to('mayCommit', 'saving') } },
    moving: gesture,
    resizing: gesture,
    revising: gesture,
    choosing: { tags: 'editing', ...unfinished, on: { 'edit.commit': to('hasScope', 'saving'), 'edit.cancel': leave } },
    saving: {
      tags: 'busy',
      invoke: {
        id: 'saveEdit',
        src: 'saveEdit',
        input: ({ context }: { context: CalendarContext }) => context.draft,
        onDone: leave,
        onError: { target: 'idle', actions: ['forgetDraft', 'rememberSaveError'] },
      },
      on: begin,
    },
  },
} as const;
