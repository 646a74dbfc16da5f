// Starts the page: joins the browser to the C program, and opens the first document.
import { copyText, listenToClipboard, requestPaste } from "./clipboard.js";
import { isOnMac, listenToKeyboard, placeField, takeKeyboard } from "./keyboard.js";
import { drawNow, requestFrame, scheduleFrame, scheduleWork, send } from "./loop.js";
import { fontsLoading, painter, watchScreen } from "./painter.js";
import { listenToMouse } from "./pointer.js";
import { bytesAt, call, element, halt, isEmbedded, loadProgram, obstacle, textAt } from "./program.js";
import { followWork, keepWork, startAgain, storedLook, storeLook, storeWork } from "./storage.js";
import { listenToTouch } from "./touch.js";
import { download, handOver, listenToDrops, pickFile } from "./transfer.js";

let isPresenting = false;

/** @type {(id: string, text: string) => void} */
function speak(id, text) {
  if (element(id).textContent !== text) element(id).textContent = text;
}

/** @param {boolean} presenting */
function followPresenting(presenting) {
  if (presenting === isPresenting) return;
  isPresenting = presenting;
  requestFrame();
  // Where full screen is refused, the presentation fills the page.
  if (presenting) document.documentElement.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) void document.exitFullscreen();
}

/** @type {Record<string, (...values: number[]) => number | void>} */
const host = {
  ...painter,
  describe(title, headline, caption, notice, cursor) {
    if (document.title !== textAt(title)) document.title = textAt(title);
    speak("headline", textAt(headline));
    speak("caption", textAt(caption));
    speak("notice", textAt(notice));
    element("screen").style.cursor = textAt(cursor);
  },
  place_field: placeField,
  follow(wait, presenting, stamp, busy) {
    scheduleFrame(wait);
    followPresenting(Boolean(presenting));
    followWork(stamp, Boolean(busy));
  },
  wake: requestFrame,
  schedule_work: scheduleWork,
  copy: (text) => copyText(textAt(text)),
  copy_link(fragment) {
    const isShared = /^https?:$/.test(location.protocol);
    if (isShared) copyText(`${location.href.split("#")[0]}#${textAt(fragment)}`);
    return Number(isShared);
  },
  request_paste: requestPaste,
  request_file: pickFile,
  download: (name, bytes, size) => download(textAt(name), bytesAt(bytes, size)),
  store_work: (text) => storeWork(text ? textAt(text) : null),
  store_look: (dark, scale) => Number(storeLook(Boolean(dark), scale)),
  start_again: startAgain,
};

// The page as it was loaded, without its shelves. Take it before anything in the document changes.
function blankPage() {
  const copy = /** @type {HTMLElement} */ (document.documentElement.cloneNode(true));
  const shelves = /** @type {HTMLElement} */ (copy.querySelector("#coinshelf-shelves"));
  shelves.textContent = "";
  delete shelves.dataset.name;
  copy.querySelector("#trouble")?.removeAttribute("hidden");
  return `<!doctype html>\n${copy.outerHTML}\n`;
}

// Returns the path of a file with the page's own shelves, or "" if it has none.
function unpackShelves() {
  const shelves = element("coinshelf-shelves");
  return shelves.textContent ? handOver(shelves.dataset.name ?? "", shelves.textContent) : "";
}

// The system's theme counts until the user chooses one.
function followLook() {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const apply = () => {
    const { dark, scale } = storedLook() ?? { dark: system.matches, scale: 1 };
    send("set_look", dark, scale, isOnMac());
  };
  apply();
  system.addEventListener("change", apply);
}

function replaceStillCopy() {
  document.documentElement.classList.add("live");
  element("screen").hidden = element("field").hidden = false;
}

async function start() {
  if (obstacle()) throw new Error(obstacle());
  // The still copy is painted first, since unpacking the program takes a phone a while.
  if (!document.hidden) await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  await loadProgram(host);
  const blank = handOver("page.html", new TextEncoder().encode(blankPage()));
  if (!call("create")) throw new Error("there is not enough memory");
  // A browser that refuses the typeface measures and draws with its own.
  await Promise.allSettled(fontsLoading);
  call("launch", location.hash.slice(1), unpackShelves(), blank);
  keepWork();
  followLook();
  replaceStillCopy();
  watchScreen(drawNow);
  listenToMouse();
  listenToTouch();
  listenToKeyboard();
  listenToClipboard();
  listenToDrops();
  if (!isEmbedded()) takeKeyboard();
  document.addEventListener("fullscreenchange", () => document.fullscreenElement || send("stop_presenting"));
  window.addEventListener("hashchange", () => location.reload());
}

start().catch((error) => halt(`The disks cannot be moved here: ${error.message}.`));
