// Files on their way in, by picker and drop, and out, as downloads. A file is only a name and its bytes.
import { send } from "./loop.js";
import { files } from "./program.js";

// A file is read whole, and a larger one could exhaust a phone's memory.
const MOST_MEGABYTES = 100;
// The browser may ask the user where to save before it reads the content.
const DOWNLOAD_MILLISECONDS = 600000;

// WebKit would collect a picker that nothing refers to while it is open.
const picker = Object.assign(document.createElement("input"), { type: "file" });
let filesTaken = 0;

/**
 * The program's reader takes a path, so each file gets one of its own in memory, which no other can overwrite.
 * @type {(name: string, content: Uint8Array | string) => string}
 */
export function handOver(name, content) {
  const folder = `/in/${filesTaken++}`;
  const path = `${folder}/${name.replaceAll("/", "-").replace(/^\.*$/, "Untitled")}`;
  files().mkdirTree(folder);
  files().writeFile(path, content);
  return path;
}

/** @type {(name: string, bytes: Uint8Array<ArrayBuffer>) => void} */
export function download(name, bytes) {
  const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MILLISECONDS);
}

/**
 * Returns the paths that the files now have, or none after saying what went wrong.
 * @param {File[]} chosen
 */
async function takeIn(chosen) {
  /** @type {string[]} */
  const paths = [];
  for (const file of chosen) {
    try {
      if (file.size > MOST_MEGABYTES * 1e6) throw new Error(`a page takes files of up to ${MOST_MEGABYTES} MB.`);
      paths.push(handOver(file.name, new Uint8Array(await file.arrayBuffer())));
    } catch (error) {
      send("fail", `${file.name} was not opened: ${/** @type {Error} */ (error).message}`);
      return [];
    }
  }
  return paths;
}

export function pickFile() {
  picker.value = "";
  picker.onchange = async () => {
    for (const path of await takeIn([...(picker.files ?? [])])) send("text", "picked", path);
  };
  queueMicrotask(() => picker.click());
}

/** @param {File[]} dropped */
export async function dropFiles(dropped) {
  for (const path of await takeIn(dropped)) send("text", "drop-file", path);
  send("text", "drop-end", "");
}

export function listenToDrops() {
  window.addEventListener("dragover", (event) => event.preventDefault());
  window.addEventListener("drop", (event) => {
    event.preventDefault();
    const dropped = [...(event.dataTransfer?.files ?? [])];
    const text = event.dataTransfer?.getData("text/plain");
    if (dropped.length === 0 && text) send("text", "drop-line", text);
    void dropFiles(dropped);
  });
}
