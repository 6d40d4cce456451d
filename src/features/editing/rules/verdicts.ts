import type { EditFields, EditScope } from '../../../../machines/edit-types.js';
import { messageOf } from '../../../core/describe.js';
import { memo } from '../../../core/memo.js';
import { Controller } from '../../../kit/controller.js';
import type { Host } from '../../../kit/host.js';
import { planOf } from '../edits.js';
import type { Judge } from './judge.js';

/** Tells the chart what the judge says of the draft, before it is drawn. */
export class Verdicts extends Controller {
  /** What a form or the question about a series would add to the draft. */
  addition: () => (EditFields & { scope?: EditScope | undefined }) | undefined = () => undefined;
  /** The pointer is where a release would cancel. */
  isOutside = false;
  readonly #known = memo<string | undefined>();

  constructor(
    host: Host,
    private readonly judge: Judge,
    private readonly announce: (text: string) => void,
  ) {
    super(host);
  }

  override hostUpdate(): void {
    this.refusal();
  }

  /** Why the draft would be refused now. */
  refusal(): string | undefined {
    const { host } = this;
    const { snapshot, store, options, format } = host.scene;
    const { draft, draftEntry, refusal } = snapshot.context;
    if (!snapshot.hasTag('editing') || draft!.action === 'delete') return undefined;
    const commit = { ...draft!, ...this.addition(), ...(draftEntry && { ref: draftEntry }) };
    const message = this.isOutside
      ? format.text('releaseCancels')
      : this.#known(
          [JSON.stringify(commit), store, options, format, snapshot.context.min, snapshot.context.max],
          () => {
            try {
              return this.judge.refusalOf(host.scene, planOf(host.scene, commit));
            } catch (error) {
              return messageOf(error);
            }
          },
        );
    if (message === (refusal ?? undefined)) return message;
    host.send(message === undefined ? { type: 'verdict.allow' } : { type: 'verdict.refuse', message });
    // A dialog has an alert of its own.
    if (!snapshot.matches({ drag: 'idle' })) this.announce(message ?? '');
    return message;
  }
}
