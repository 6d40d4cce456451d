// The page on which one path is replayed. Each path gets a new one, so that no language is loaded yet.
import FakeTimers from '@sinonjs/fake-timers';
import 'statecal';
import { TODAY } from './support/dates.js';

// It stands still until a path moves it, so that no notice expires on a slow machine.
window.clock = FakeTimers.install({
  now: new Date(`${TODAY}T12:00`),
  toFake: ['Date', 'setTimeout', 'clearTimeout'],
});
window.importModule = (url) => import(url);
// Failed loads warn, and are meant to happen here.
console.warn = () => {};
