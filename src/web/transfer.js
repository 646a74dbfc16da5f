// Files on their way in, by picker and drop, and out, as downloads. The program reads and writes them in a
// file system in memory.
import { send } from "./loop.js";
import { files } from "./program.js";

// The program's working folder. Its name shows in the news of a save.
export const DOWNLOADS = "/Downloads";
// A file is read whole, and a larger one could exhaust a phone's memory.
const MOST_MEGABYTES = 100;
// The browser may ask the user where to save before it reads the content.
const DOWNLOAD_MILLISECONDS = 600000;

/** @param {string} path */
export function download(path) {
  const href = URL.createObjectURL(new Blob([files().readFile(path)], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: path.slice(path.lastIndexOf("/") + 1) }).click();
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
      const folder = paths.includes(`${DOWNLOADS}/${file.name}`) ? `/tmp/${paths.length}` : DOWNLOADS;
      files().mkdirTree(folder);
      files().writeFile(`${folder}/${file.name}`, new Uint8Array(await file.arrayBuffer()));
      paths.push(`${folder}/${file.name}`);
    } catch (error) {
      send("fail", `${file.name} was not opened: ${/** @type {Error} */ (error).message}`);
      return [];
    }
  }
  return paths;
}

export function pickFile() {
  const picker = Object.assign(document.createElement("input"), { type: "file" });
  picker.addEventListener("change", async () => {
    for (const path of await takeIn([...(picker.files ?? [])])) send("text", "picked", path);
  });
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
