// Starts the page: joins the browser to the C program, and opens the first document.
import { copyText, listenToClipboard, requestPaste } from "./clipboard.js";
import { listenToKeyboard, placeField, takeKeyboard } from "./keyboard.js";
import { drawNow, requestFrame, scheduleFrame, scheduleWork, send } from "./loop.js";
import { fontsLoading, painter, watchScreen } from "./painter.js";
import { listenToMouse } from "./pointer.js";
import { call, element, files, halt, isEmbedded, loadProgram, textAt } from "./program.js";
import { HOME, keepHome } from "./storage.js";
import { listenToTouch } from "./touch.js";
import { download, DOWNLOADS, listenToDrops, pickFile } from "./transfer.js";

const BLANK_PAGE = "/tmp/page.html";

let isPresenting = false;
let hasUnsavedWork = false;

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
  follow(wait, presenting, unsaved) {
    scheduleFrame(wait);
    followPresenting(Boolean(presenting));
    hasUnsavedWork = Boolean(unsaved);
  },
  wake: requestFrame,
  schedule_work: scheduleWork,
  copy: (text) => copyText(textAt(text)),
  copy_link: (fragment) => copyText(`${location.href.split("#")[0]}#${textAt(fragment)}`),
  request_paste: requestPaste,
  request_file: pickFile,
  written(path) {
    if (!textAt(path).startsWith(`${HOME}/`)) download(textAt(path));
  },
};

// The page as it was loaded, without its shelves. Take it before anything in the document changes.
function blankPage() {
  const copy = /** @type {HTMLElement} */ (document.documentElement.cloneNode(true));
  const shelves = /** @type {HTMLElement} */ (copy.querySelector("#coinshelf-shelves"));
  shelves.textContent = "";
  delete shelves.dataset.name;
  return `<!doctype html>\n${copy.outerHTML}\n`;
}

// Returns the path of a file with the page's own shelves, or "" if it has none.
function unpackShelves() {
  const shelves = element("coinshelf-shelves");
  if (!shelves.textContent) return "";
  const name = (shelves.dataset.name ?? "").replaceAll("/", "-").replace(/^\.*$/, "Untitled");
  files().writeFile(`${DOWNLOADS}/${name}`, shelves.textContent);
  return `${DOWNLOADS}/${name}`;
}

function fragment() {
  try {
    return decodeURIComponent(location.hash.slice(1));
  } catch {
    // The program quotes it as it stands, in its refusal.
    return location.hash.slice(1);
  }
}

function followTheme() {
  const dark = matchMedia("(prefers-color-scheme: dark)");
  call("set_dark", dark.matches);
  dark.addEventListener("change", () => send("set_dark", dark.matches));
}

async function start() {
  await loadProgram(host);
  files().mkdirTree(DOWNLOADS);
  files().chdir(DOWNLOADS);
  files().writeFile(BLANK_PAGE, new TextEncoder().encode(blankPage()));
  keepHome();
  if (!call("create")) throw new Error("there is not enough memory");
  // A browser that refuses the typeface measures and draws with its own.
  await Promise.allSettled(fontsLoading);
  followTheme();
  call("launch", fragment(), unpackShelves(), BLANK_PAGE);
  watchScreen(drawNow);
  listenToMouse();
  listenToTouch();
  listenToKeyboard();
  listenToClipboard();
  listenToDrops();
  if (!isEmbedded()) takeKeyboard();
  document.addEventListener("fullscreenchange", () => document.fullscreenElement || send("stop_presenting"));
  window.addEventListener("hashchange", () => location.reload());
  window.addEventListener("beforeunload", (event) => hasUnsavedWork && event.preventDefault());
}

start().catch((error) => halt(`Coinshelf could not start (${error}). It needs a browser from 2023 or later.`));
