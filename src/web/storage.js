// Keeps the user's work in the browser, so that a reload or a later visit goes on where this one ends. Files on a disk
// may all share one store, so the work is filed under what the page and its link hold.
import { send } from "./loop.js";
import { call, element } from "./program.js";

const LOOK_KEY = "coinshelf look";
// Long enough to pass over a run of keys, and short enough to come before a tab is closed.
const PAUSE_MILLISECONDS = 200;
const WAY_ON = "Save it as a file before you leave.";

let key = "";
/** @type {string | null} What the store held when this tab last read or wrote it. */
let known = null;
/** @type {number | undefined} The stamp of the work that was last offered to the store. */
let offeredStamp;
let latestStamp = 0;
let timer = 0;
// Why the latest work is not in the store, or "" if it is.
let trouble = "";
let isLeaving = false;

/**
 * Two 32-bit hashes side by side. The browser's own digests need a secure address.
 * @param {string} text
 */
function digest(text) {
  let [one, other] = [0x811c9dc5, text.length];
  for (let i = 0; i < text.length; i++) {
    one = Math.imul(one ^ text.charCodeAt(i), 0x01000193);
    other = Math.imul((other ^ (other >>> 15)) + text.charCodeAt(i), 0x2c1b3c6d);
  }
  return `${(one >>> 0).toString(16)}-${(other >>> 0).toString(16)}`;
}

/** @param {string} name Where the browser refuses the store, it counts as empty. */
function stored(name) {
  try {
    return localStorage.getItem(name);
  } catch {
    return null;
  }
}

/** @type {(name: string, text: string) => string} Returns why it was not stored, or "". */
function store(name, text) {
  try {
    localStorage.setItem(name, text);
    return "";
  } catch (error) {
    const isFull = /** @type {Error} */ (error).name === "QuotaExceededError";
    return isFull ? "the browser's store is too full for it" : "the browser lets this page store nothing";
  }
}

/** @param {string | null} text It is null if the program ran out of memory. */
export function storeWork(text) {
  const before = trouble;
  if (stored(key) !== known) trouble = "another tab has changed this page's work";
  else trouble = text === null ? "there is not enough memory" : store(key, text);
  if (!trouble) known = text;
  if (trouble && trouble !== before) queueMicrotask(() => send("fail", `Your work is not being kept: ${trouble}. ${WAY_ON}`));
}

function flush() {
  clearTimeout(timer);
  if (isLeaving || offeredStamp === undefined || latestStamp === offeredStamp) return;
  offeredStamp = latestStamp;
  call("store");
}

/** @type {(stamp: number, isBusy: boolean) => void} Called for every frame. */
export function followWork(stamp, isBusy) {
  offeredStamp ??= stamp;
  if (isBusy || stamp !== latestStamp) {
    clearTimeout(timer);
    timer = 0;
  }
  latestStamp = stamp;
  if (!isBusy && stamp !== offeredStamp) timer ||= window.setTimeout(flush, PAUSE_MILLISECONDS);
}

export function startAgain() {
  isLeaving = true;
  if (stored(key) !== null) localStorage.removeItem(key);
  location.reload();
}

/** @type {(dark: boolean, scale: number) => boolean} */
export const storeLook = (dark, scale) => store(LOOK_KEY, `${Number(dark)} ${scale}`) === "";

/** @returns {{dark: boolean, scale: number} | undefined} What the user has chosen, if anything. */
export function storedLook() {
  const [dark, scale] = (stored(LOOK_KEY) ?? "").split(" ").map(Number);
  return scale ? { dark: Boolean(dark), scale } : undefined;
}

// Call it after the launch, and before the first frame.
export function keepWork() {
  key = `coinshelf work ${digest(`${element("coinshelf-shelves").textContent}${location.hash}`)}`;
  known = stored(key);
  if (known !== null) call("restore", known);
  // A phone may discard a hidden tab with no further event.
  document.addEventListener("visibilitychange", flush);
  window.addEventListener("pagehide", flush);
  window.addEventListener("beforeunload", (event) => {
    flush();
    if (trouble && !isLeaving) event.preventDefault();
  });
  // A tab with nothing of its own to lose takes up what another has done meanwhile.
  window.addEventListener("focus", () => {
    flush();
    if (!trouble && stored(key) !== known) location.reload();
  });
}
