// Carries the program's home folder, with its settings and its copy of unsaved work, over a reload of the tab.
// Where the browser gives no storage, or too little, the warning on leaving is the only guard.
import { files } from "./program.js";

export const HOME = "/home";
const STORAGE_KEY = `coinshelf ${location.pathname}`;

/** @type {(path: string) => [string, string][]} Each file at or below the path, with its text. */
function filesBelow(path) {
  if (!files().isDir(files().stat(path).mode)) return [[path, new TextDecoder().decode(files().readFile(path))]];
  const names = files().readdir(path).filter((name) => name !== "." && name !== "..");
  return names.flatMap((name) => filesBelow(`${path}/${name}`));
}

function storeHome() {
  try {
    // An older copy must not outlive a newer one that does not fit.
    sessionStorage.removeItem(STORAGE_KEY);
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(filesBelow(HOME)));
  } catch (error) {
    if (!(error instanceof DOMException)) throw error;
  }
}

export function keepHome() {
  try {
    for (const [path, text] of JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? "[]")) {
      files().mkdirTree(path.slice(0, path.lastIndexOf("/")));
      files().writeFile(path, text);
    }
  } catch (error) {
    if (!(error instanceof DOMException)) throw error;
  }
  // A phone may discard a hidden tab with no further event.
  document.addEventListener("visibilitychange", storeHome);
  // The reloaded page may read the storage before the last events of this one.
  window.addEventListener("beforeunload", storeHome);
}
