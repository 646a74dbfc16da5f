// Puts the linked program in the given build folder, the scripts and the font's licence into page.html.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { fileURLToPath, URL } from "node:url";
import { gzipSync } from "node:zlib";

const MOST_BYTES = 3e6;
const web = fileURLToPath(new URL("..", import.meta.url));
const built = process.argv[2];

/** @param {string[]} path */
const read = (...path) => readFileSync(join(...path), "utf8");

// The modules become one script, so their top-level names must differ. Only main.js acts when it is loaded.
const modules = readdirSync(web).filter((name) => name.endsWith(".js") && name !== "main.js").sort();
const script = [...modules, "main.js"]
  .map((name) => read(web, name).replace(/^import [^;]*;\n|^export /gm, ""))
  .join("\n");

/** @type {Record<string, string>} */
const parts = {
  LICENCE: read(web, "../../assets/fonts/LICENSE.txt"),
  PROGRAM: gzipSync(readFileSync(join(built, "page_program.wasm")), { level: 9 }).toString("base64"),
  RUNTIME: read(built, "page_program.js"),
  SCRIPT: script,
};
for (const [name, text] of Object.entries(parts)) {
  if (/<\/?script|<!--/i.test(text)) throw new Error(`${name} holds markup that would end its element`);
}
const page = read(web, "frame.html").replace(/@([A-Z]+)@/g, (_, name) => parts[name]);
if (page.length > MOST_BYTES) throw new Error(`the page has ${page.length} bytes; the limit is ${MOST_BYTES}`);
writeFileSync(join(built, "page.html"), page);
