// Copying and pasting.
import { isOnMac, pressKey } from "./keyboard.js";
import { send } from "./loop.js";
import { dropFiles } from "./transfer.js";

const REFUSAL = "the browser does not let this page read the clipboard";

/** @type {string | undefined} The text of the paste event that is being handled. */
let pastedText;

/** @param {string} text */
async function writeClipboard(text) {
  // The older way also works over plain HTTP, and in a frame that has been given no permission.
  let copied = false;
  /** @param {ClipboardEvent} event */
  const supply = (event) => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
    copied = true;
  };
  document.addEventListener("copy", supply);
  document.execCommand("copy");
  document.removeEventListener("copy", supply);
  if (!copied) await navigator.clipboard.writeText(text);
}

/** @param {string} text */
export function copyText(text) {
  Promise.resolve(text)
    .then(writeClipboard)
    .catch(() => send("fail", "Nothing was copied: the browser does not let this page use the clipboard."));
}

export function requestPaste() {
  Promise.resolve(pastedText)
    .then((text) => text ?? navigator.clipboard.readText())
    .then(
      (text) => send("text", "paste", text),
      () => send("text", "paste-failed", `${REFUSAL}. Press ${isOnMac() ? "Cmd" : "Ctrl"}+V`),
    );
}

export function listenToClipboard() {
  let shift = false;
  window.addEventListener("keydown", (event) => (shift = event.shiftKey && event.key !== "Insert"));
  window.addEventListener("keyup", () => (shift = false));
  window.addEventListener("paste", (event) => {
    event.preventDefault();
    const text = event.clipboardData?.getData("text/plain") ?? "";
    // A spreadsheet adds a picture of the cells to their text.
    const copiedFiles = [...(event.clipboardData?.files ?? [])].filter((file) => !file.type.startsWith("image/"));
    if (copiedFiles.length > 0) return void dropFiles(copiedFiles);
    pastedText = text;
    pressKey("v", shift, true);
    pastedText = undefined;
  });
}
