// What the page's tests and its benchmark share: the native program, a scratch folder, and Chromium.
"use strict";
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { chromium } = require("playwright-core");

// Every wait is for a condition, so this only passes in full when something is wrong.
const PATIENCE_MS = Number(process.env.PATIENCE_MS ?? 60000);
const DESKTOP = { viewport: { width: 1280, height: 800 } };

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "coinshelf-page-"));
process.on("exit", () => fs.rmSync(scratch, { recursive: true, force: true }));

const inScratch = (name) => path.join(scratch, name);
const addressOf = (file) => pathToFileURL(file).href;
const template = addressOf(process.env.COINSHELF_PAGE);

function coinshelf(...words) {
    return execFileSync(process.env.COINSHELF, words, { encoding: "utf8", maxBuffer: Infinity, stdio: "pipe" });
}

// Returns the address of a page that the native program has made of this input.
function render(name, ...input) {
    coinshelf("render", ...input, "-o", inScratch(name));
    return addressOf(inScratch(name));
}

const BROWSER = { executablePath: process.env.CHROMIUM, args: ["--disable-gpu", "--disable-quic"] };
const launch = () => chromium.launch(BROWSER);
// What this one stores is there again when it is launched on the same folder.
const launchWithProfile = (folder) => chromium.launchPersistentContext(folder, { ...BROWSER, ...DESKTOP });

// A tab with storage of its own, so that no earlier work is restored in it.
async function newTab(browser, device = DESKTOP) {
    const tab = await browser.newPage(device);
    tab.setDefaultTimeout(PATIENCE_MS);
    return tab;
}

module.exports = { PATIENCE_MS, DESKTOP, template, inScratch, addressOf, coinshelf, render, launch, launchWithProfile, newTab };
