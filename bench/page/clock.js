// Times an action. Import it before any library, so that it sees every shadow root.
const QUIET_MS = 150;
const QUIET_FRAMES = 4;
let changes = 0;

// An observer for each root: a shared one walks all its roots at each delivery, which would tax libraries with many.
function watch(root) {
  new MutationObserver(() => changes++).observe(root, {
    subtree: true,
    childList: true,
    attributes: true,
    characterData: true,
  });
  return root;
}

watch(document);
const { attachShadow } = Element.prototype;
Element.prototype.attachShadow = function (options) {
  return watch(attachShadow.call(this, options));
};

/** Resolves in the first task after the next frame's style, layout and paint. */
export const painted = () =>
  new Promise((resolve) => requestAnimationFrame(() => scheduler.postTask(resolve, { priority: 'user-blocking' })));

/** Milliseconds from the call to the paint of the last change. `pending` waits for work that the DOM does not show. */
export async function timed(action, pending = () => {}) {
  const start = performance.now();
  await action();
  await pending();
  let end;
  let seen;
  let quietFrames = 0;
  while (changes !== seen || quietFrames < QUIET_FRAMES || performance.now() - end < QUIET_MS) {
    await painted();
    quietFrames++;
    if (changes !== seen) [seen, end, quietFrames] = [changes, performance.now(), 0];
    await pending();
  }
  return end - start;
}
