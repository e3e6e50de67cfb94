// What the page says by itself: on the cover while it loads, and in banners over the window.

/**
 * @template {HTMLElement} Kind
 * @param {string} id
 * @param {new () => Kind} kind
 * @returns {Kind}
 */
export function element(id, kind) {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`the page has no ${id}`);
  return found;
}

const cover = element("cover", HTMLElement);
const progress = element("progress", HTMLProgressElement);
const message = element("message", HTMLElement);

/** @param {number} share */
export function showProgress(share) {
  progress.value = share;
  message.textContent = share < 1 ? "Loading…" : "Starting…";
}

export function uncover() {
  cover.hidden = true;
}

/** @param {string} words Why the window cannot be shown. */
export function showFailure(words) {
  const reload = element("reload", HTMLButtonElement);
  reload.onclick = () => location.reload();
  cover.hidden = reload.hidden = false;
  progress.hidden = true;
  message.textContent = words;
}

/** @type {Map<string, HTMLElement>} */
const banners = new Map();

/**
 * Says something once, until it is withdrawn. Its button dismisses it.
 * @param {string} topic
 * @param {string} words
 * @param {string} [action]
 * @param {() => void} [act]
 */
export function showBanner(topic, words, action = "OK", act) {
  if (banners.has(topic)) return;
  const banner = document.createElement("div");
  const button = document.createElement("button");
  button.textContent = action;
  button.onclick = () => {
    banner.remove();
    act?.();
  };
  banner.append(words, button);
  banners.set(topic, banner);
  element("banners", HTMLElement).append(banner);
}

/** @param {string} topic */
export function withdrawBanner(topic) {
  banners.get(topic)?.remove();
  banners.delete(topic);
}
