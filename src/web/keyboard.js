// Keys and typed text. While the program has a text field open, an unseen input element has the focus, which
// brings up a phone's keyboard and an input method's window.
import { drawNow, send } from "./loop.js";
import { call, element } from "./program.js";

// A phone's keyboard sends no Backspace to an empty element, so it always holds this.
const FILLER = " ";
// The keyCode of a key that belongs to an input method or a keyboard on the screen.
const INPUT_METHOD_KEY = 229;

const field = /** @type {HTMLInputElement} */ (document.getElementById("field"));
let openField = 0;
// The word that an input method or a phone's keyboard has not finished.
let composed = "";

export const isOnMac = () => /Mac|iPhone|iPad/.test(navigator.platform);

export function takeKeyboard() {
  (openField ? field : element("screen")).focus({ preventScroll: true });
}

/** @type {(name: string, shift?: boolean, control?: boolean) => void} */
export function pressKey(name, shift = false, control = false) {
  send("key", true, call("shortcut", name, "", shift, control), shift);
}

/** @type {(number: number, x: number, y: number, height: number) => void} */
export function placeField(number, x, y, height) {
  if (number) Object.assign(field.style, { left: `${x}px`, top: `${y}px`, height: `${height}px` });
  if (number === openField) return;
  openField = number;
  // Moving the focus sends events, which must not reach the program in the middle of its frame.
  queueMicrotask(() => {
    field.value = FILLER;
    if (document.hasFocus()) takeKeyboard();
  });
}

/** @param {string} text */
function typeText(text) {
  send("key", false, 0, false);
  send("text", "text", text);
  field.value = FILLER;
}

// A press elsewhere may close the field before the keyboard ends its word, so the word is taken as it stands.
export function finishComposing() {
  if (!composed) return;
  const word = composed;
  composed = "";
  field.blur();
  typeText(word);
}

// Safari lays its keyboard over the page, and only the visual viewport says how much is left.
function keepAboveKeyboard() {
  const isCovered = visualViewport?.scale === 1 && visualViewport.height < window.innerHeight - 1;
  element("screen").style.height = isCovered ? `${visualViewport?.height}px` : "";
  if (isCovered) window.scrollTo(0, 0);
}

/** @param {KeyboardEvent} event */
function handleKey(event) {
  const altGraph = event.getModifierState("AltGraph");
  const control = (event.ctrlKey || event.metaKey) && !altGraph;
  if (event.isComposing || event.keyCode === INPUT_METHOD_KEY || (event.altKey && !altGraph)) return;
  const key = call("shortcut", event.key, event.code, event.shiftKey, control);
  // The browser follows this key with a paste event, which brings the text without asking for permission.
  if (control && key === call("shortcut", "v", "", event.shiftKey, true)) return;
  const types = !control && [...event.key].length === 1;
  send("key", true, key, event.shiftKey);
  if (types) send("text", "text", event.key);
  if (key || types) event.preventDefault();
  // Full screen, the clipboard and the picker need the key's own permission.
  if (control) drawNow();
}

export function listenToKeyboard() {
  let latestKey = "";
  window.addEventListener("keydown", (event) => {
    // Tab moves among the program's own controls, so after Escape it is the way out of them.
    if (event.key !== "Tab" || latestKey !== "Escape") handleKey(event);
    if (event.key !== "Shift") latestKey = event.key;
  });
  window.addEventListener("keyup", (event) => send("key", false, 0, event.shiftKey));
  window.addEventListener("blur", () => send("text", "focus-lost", ""));
  visualViewport?.addEventListener("resize", keepAboveKeyboard);
  field.addEventListener("compositionupdate", (event) => send("text", "compose", (composed = event.data)));
  field.addEventListener("compositionend", (event) => {
    if (composed) typeText(event.data);
    composed = "";
  });
  field.addEventListener("beforeinput", (event) => {
    if (event.isComposing || event.inputType.includes("Composition")) return;
    event.preventDefault();
    if (event.inputType === "deleteContentBackward") pressKey("Backspace");
    else if (event.inputType === "insertLineBreak") pressKey("Enter");
    else if (event.data) typeText(event.data);
  });
}
