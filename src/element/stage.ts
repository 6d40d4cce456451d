import type { ChartEvent } from '../../machines/types.js';
import { cached } from '../core/cached.js';
import { readResources } from '../core/resources.js';
import { languageOf, loadLanguage } from '../i18n/languages.js';
import { lazy } from '../kit/code.js';
import type { Frame } from '../kit/frame.js';
import type { Host, ViewCode } from '../kit/host.js';
import type { Options } from '../kit/options.js';
import type { Scene } from '../kit/scene.js';
import { RULES } from './properties.js';
import { sceneMaker, viewIn } from './scenes.js';
import { viewsOf, type Views } from './views.js';

const languageCode = cached((language: string) => lazy(language, () => loadLanguage(language).then(() => language)));

/** A frame may come from a file, so each of its options is held to its property's rule. */
function checked(options: Options, live: Options): Options {
  const fits = ([name, value]: [string, unknown]) =>
    Object.hasOwn(RULES, name) &&
    (value === undefined || RULES[name as keyof Options].accepts(value ?? NaN)) &&
    (name !== 'resources' || !value || typeof readResources(value as []) === 'object');
  // An earlier release did not record the newer ones.
  const given = Object.entries(options).filter(fits);
  return {
    ...live,
    ...Object.fromEntries(given.map(([name, value]) => [name, value ?? RULES[name as keyof Options].initial])),
  };
}

/** The element as those see it who draw. It is the live one, or a frame from the past, from which nothing can be sent. */
export class Stage implements Host {
  past: (Frame & { views: Views }) | undefined;
  readonly #sceneOf = sceneMaker();
  readonly element: Host['element'];
  readonly onStep: Host['onStep'];
  readonly listen: Host['listen'];
  readonly all: Host['all'];
  readonly one: Host['one'];
  readonly use: Host['use'];
  readonly slot: Host['slot'];

  constructor(readonly live: Host & { views: Views }) {
    this.element = live.element;
    this.onStep = live.onStep.bind(live);
    this.listen = live.listen.bind(live);
    this.all = live.all.bind(live);
    this.one = live.one.bind(live);
    this.use = live.use.bind(live);
    this.slot = live.slot.bind(live);
  }

  get root(): ShadowRoot {
    return this.live.root;
  }

  get views(): Views {
    return (this.past ?? this.live).views;
  }

  get scene(): Scene {
    const { past } = this;
    if (!past) return this.live.scene;
    return this.#sceneOf(past, past.views, this.use(languageCode(languageOf(past.snapshot.context.shownLocale))));
  }

  get view(): ViewCode | undefined {
    return this.use(viewIn(this.scene, this.views).code);
  }

  send(event: ChartEvent): void {
    if (!this.past) this.live.send(event);
  }

  show(frame: Frame | undefined): void {
    const options = frame && checked(frame.options, this.live.scene.options);
    const views = options && viewsOf(options.views);
    this.past = frame && {
      ...frame,
      viewport: frame.viewport ?? this.live.scene.viewport,
      onPaper: false,
      options: options!,
      views: typeof views === 'object' ? views : this.live.views,
    };
    this.element.requestUpdate();
  }
}
