// Loads the C program, and calls the functions of web/entries.h.

/**
 * @typedef {object} Files Emscripten's file system, which is in memory.
 * @property {(path: string, content: Uint8Array | string) => void} writeFile
 * @property {(path: string) => void} mkdirTree
 */
/** @typedef {{FS: Files, HEAPU8: Uint8Array<ArrayBuffer>, UTF8ToString(at: number): string}} Runtime */

/** @type {Runtime & Record<string, (...values: number[]) => number>} */
let runtime;
let stopped = false;

/** @param {string} id */
export const element = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
export const isEmbedded = () => window.parent !== window;
export const files = () => runtime.FS;
/** @param {number} address */
export const textAt = (address) => runtime.UTF8ToString(address);
/** @type {(address: number, size: number) => Uint8Array<ArrayBuffer>} */
export const bytesAt = (address, size) => runtime.HEAPU8.slice(address, address + size);
/** @type {(address: number, bytes: Uint8Array) => void} */
export const putBytes = (address, bytes) => runtime.HEAPU8.set(bytes, address);

/** @param {string} base64 */
export function decoded(base64) {
  const text = atob(base64);
  return new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
}

/** @param {string} message Shown in place of the program, which cannot go on. */
export function halt(message) {
  stopped = true;
  element("trouble").textContent = message;
  element("trouble").hidden = false;
}

// Why the program cannot run here, or "" if nothing is known to be in its way.
export function obstacle() {
  if (typeof WebAssembly === "undefined") return "this browser has WebAssembly switched off";
  if (typeof DecompressionStream === "undefined") return "it needs a browser from 2023 or later";
  try {
    new WebAssembly.Module(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0)); // an empty module
    return "";
  } catch {
    return "this site's Content-Security-Policy does not allow 'wasm-unsafe-eval'";
  }
}

/** @param {object} host The functions of web/host.h. */
export async function loadProgram(host) {
  const packed = decoded(element("program").textContent ?? "");
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  const wasmBinary = await new Response(stream).arrayBuffer();
  runtime = await Reflect.get(window, "createProgram")({ wasmBinary, host });
}

/** @param {string} text */
function allocateText(text) {
  const bytes = new TextEncoder().encode(`${text}\0`);
  const address = runtime._malloc(bytes.length);
  if (!address) throw new Error("there is not enough memory");
  putBytes(address, bytes);
  return address;
}

/**
 * @param {string} entry Its name without `web_`.
 * @param {(string | number | boolean)[]} values
 */
export function call(entry, ...values) {
  if (stopped) return 0;
  try {
    const numbers = values.map((value) => (typeof value === "string" ? allocateText(value) : Number(value)));
    const result = runtime[`_web_${entry}`](...numbers);
    numbers.filter((_, i) => typeof values[i] === "string").forEach((address) => runtime._free(address));
    return result;
  } catch (error) {
    halt(`Coinshelf has stopped (${error}). Reload the page to go on.`);
    throw error;
  }
}
