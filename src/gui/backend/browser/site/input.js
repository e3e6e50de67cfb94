// Passes the mouse, fingers, keys, pasted text and dropped files to the window.
/** @typedef {import("./page.js").Page} Page */

/** @type {Record<string, string>} */
const keyNames = {
  ArrowLeft: "left",
  ArrowRight: "right",
  ArrowUp: "up",
  ArrowDown: "down",
  Tab: "tab",
  PageUp: "page up",
  PageDown: "page down",
  Home: "home",
  End: "end",
  " ": "space",
  Enter: "enter",
  Escape: "escape",
  Backspace: "backspace",
  Delete: "delete",
  F1: "f1",
};

/** @param {Page} page */
function followPointer(page) {
  const { canvas, engine } = page;
  let isDown = false;
  const point = (/** @type {PointerEvent} */ event) => {
    const scale = canvas.width / canvas.clientWidth;
    const corner = canvas.getBoundingClientRect();
    const [x, y] = [(event.clientX - corner.x) * scale, (event.clientY - corner.y) * scale];
    engine._window_point(x, y, event.pointerType !== "mouse");
    return [x, y];
  };
  canvas.onpointermove = (event) => event.isPrimary && point(event);
  canvas.onpointerleave = (event) => event.isPrimary && engine._window_leave();
  canvas.onpointerdown = (event) => {
    if (!event.isPrimary || event.button !== 0) return;
    isDown = true;
    canvas.setPointerCapture(event.pointerId);
    const [x, y] = point(event);
    engine._window_press(x, y, true);
  };
  canvas.onpointerup = canvas.onpointercancel = (event) => {
    if (!event.isPrimary || !isDown) return;
    isDown = false;
    // When a pinch takes over, the finger lets go outside every control.
    const [x, y] = event.type === "pointerup" ? point(event) : [-1e4, -1e4];
    engine._window_press(x, y, false);
    if (event.pointerType !== "mouse") engine._window_leave();
    engine._window_catch_up();
    page.takeFocus();
  };
  canvas.onmousedown = (event) => event.preventDefault(); // It would take the focus from `typing`.
  canvas.oncontextmenu = (event) => isDown && event.preventDefault(); // A finger is resting.
  const turn = (/** @type {WheelEvent} */ event) => {
    if (event.ctrlKey) return; // That zooms the page.
    event.preventDefault();
    const notch = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? -80 : -3;
    engine._window_wheel(event.deltaX / notch, event.deltaY / notch);
  };
  canvas.addEventListener("wheel", turn, { passive: false });
}

/**
 * The window's name for a key that it takes, or "" for one that is left to the browser.
 * @param {KeyboardEvent} event
 * @param {boolean} isTyping
 */
function nameOf(event, isTyping) {
  // Where a layout has other letters, or digits only with Shift, keys go by their place.
  const place = /^(?:Key|Digit)(.)$/.exec(event.code)?.[1] ?? "";
  const letter = (/^[a-z0-9]$/i.test(event.key) ? event.key : place).toLowerCase();
  if (event.getModifierState("AltGraph") || event.isComposing) return "";
  if (event.ctrlKey || event.metaKey) {
    if (/^[acoxyz]$/.test(letter)) return event.shiftKey || event.altKey ? "" : letter;
    return isTyping ? (keyNames[event.key] ?? "") : "";
  }
  if (event.altKey) return !isTyping && /^[1-9]$/.test(letter) ? letter : "";
  if (isTyping && event.key === " ") return "";
  return keyNames[event.key] ?? (isTyping ? "" : letter);
}

/** @param {Page} page */
function followKeys(page) {
  const { engine, typing } = page;
  const strike = (/** @type {string} */ name, alt = false, control = false, shift = false) =>
    page.withText(name, (text) => engine._window_key(text, alt, control, shift));

  // Keyboards on screen report no keys, only how the text has changed. The padding gives their
  // Backspace something to delete.
  const padding = " ".repeat(8);
  let seen = padding;
  const restart = () => (typing.value = seen = padding);
  typing.onfocus = restart;
  page.canvas.addEventListener("pointerdown", restart);
  typing.oninput = () => {
    const [before, after] = [[...seen], [...typing.value]];
    let same = 0;
    while (same < before.length && before[same] === after[same]) ++same;
    for (let i = same; i < before.length; ++i) strike("backspace");
    for (const letter of after.slice(same)) engine._window_letter(letter.codePointAt(0) ?? 0);
    seen = typing.value;
    if (!seen.startsWith(padding)) restart();
  };

  document.onkeydown = (event) => {
    if (event.target instanceof HTMLButtonElement) return;
    const name = nameOf(event, event.target === typing);
    if (!name) return;
    event.preventDefault();
    restart();
    strike(name, event.altKey, event.ctrlKey || event.metaKey, event.shiftKey);
    engine._window_catch_up();
  };
  document.onpaste = (event) => {
    event.preventDefault();
    const files = [...(event.clipboardData?.files ?? [])];
    if (files.length > 0) return void page.openFiles(files);
    page.withText(event.clipboardData?.getData("text/plain") ?? "", engine._window_paste);
  };
}

/** @param {Page} page */
function followDrops(page) {
  document.ondragover = (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.add("dropping");
  };
  document.ondragleave = () => document.body.classList.remove("dropping");
  document.ondrop = (event) => {
    event.preventDefault();
    document.body.classList.remove("dropping");
    void page.openFiles([...(event.dataTransfer?.files ?? [])]);
  };
}

/** @param {Page} page */
export function followInput(page) {
  followPointer(page);
  followKeys(page);
  followDrops(page);
}
