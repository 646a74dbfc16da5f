// A short visit in WebKit, with real keys, the system's file picker, and a store that outlasts the browser.
// WebDriver would replace the picker and forget the store, so the page reports to this script instead.
"use strict";
const assert = require("node:assert/strict");
const { execFileSync, spawn } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const http = require("node:http");
const { json } = require("node:stream/consumers");
const { test } = require("node:test");
const { setTimeout: sleep } = require("node:timers/promises");
const { PATIENCE_MS, inScratch, coinshelf, render } = require("./browser.js");

// There is no graphics card and no desktop, and the user's own browser data stay out of it.
const environment = {
    ...process.env,
    GDK_BACKEND: "x11",
    GSETTINGS_BACKEND: "memory",
    DBUS_SESSION_BUS_ADDRESS: "disabled:",
    NO_AT_BRIDGE: "1",
    no_proxy: "127.0.0.1",
    LC_ALL: "C.UTF-8",
    WEBKIT_DISABLE_COMPOSITING_MODE: "1",
    WEBKIT_SKIA_ENABLE_CPU_RENDERING: "1",
    XDG_CACHE_HOME: inScratch("cache"),
    XDG_CONFIG_HOME: inScratch("config"),
    XDG_DATA_HOME: inScratch("data"),
};

const xdotool = (...words) =>
    execFileSync("xdotool", words, { env: environment, encoding: "utf8", stdio: "pipe" }).trim();
const activeTitle = () => xdotool("getactivewindow", "getwindowname");

// Repeats the assertions until they hold.
async function eventually(assertions) {
    for (const deadline = Date.now() + PATIENCE_MS; ; await sleep(50)) {
        try {
            return assertions();
        } catch (error) {
            if (Date.now() > deadline) throw error;
        }
    }
}

function start(command, words, settings = {}) {
    const child = spawn(command, words, { env: { ...environment, ...settings }, stdio: ["ignore", "pipe", "ignore"] });
    return { child, ended: once(child, "exit") };
}

async function stop({ child, ended }) {
    child.kill();
    await ended;
}

// Runs in the page, and changes nothing there.
function report(port) {
    const caption = document.getElementById("caption").textContent;
    const work = Object.entries(localStorage).filter(([key]) => key.startsWith("coinshelf work "));
    const body = JSON.stringify({ title: document.title, caption, work: work.join() });
    fetch(`http://127.0.0.1:${port}/`, { method: "POST", mode: "no-cors", body })
        .then(() => setTimeout(report, 100, port));
}

// Gives `body` the page's latest report, in an object that stays up to date, and then closes the window as a user does.
async function visit(input, settings, body) {
    const page = {};
    const listener = http.createServer(async (request, response) => {
        // A report may break off when the window closes.
        Object.assign(page, await json(request).catch(() => ({})));
        response.end();
    });
    await once(listener.listen(0, "127.0.0.1").unref(), "listening");
    const address = render("handout.html", ...input);
    fs.appendFileSync(inScratch("handout.html"), `<script>(${report})(${listener.address().port})</script>`);
    const browser = start(process.env.MINIBROWSER, [address], settings);
    try {
        await eventually(() => assert.match(activeTitle(), / — span .* — Coinshelf$/));
        await body(page);
        xdotool("key", "alt+F4");
        await eventually(() => assert.equal(browser.child.exitCode, 0, "the browser has not closed in good order"));
    } finally {
        await stop(browser);
    }
}

// The title has six digits of the span.
function showsSpan(page, radii) {
    const span = Number(coinshelf("solve", "--radii", radii, "--algorithm", "given", "--format", "span"));
    return eventually(() => assert.equal(page.title?.split(" — ")[1], `span ${Number(span.toPrecision(6))}`));
}

const hasCaption = (page, start) => eventually(() => assert.equal(page.caption?.slice(0, start.length), start));

async function keepsWork() {
    const lesson = ["--example", "lesson-2"];
    let left;
    await visit(lesson, {}, async (page) => {
        await showsSpan(page, "36 22 36");
        xdotool("key", "Next");
        await hasCaption(page, "G has radius 9,");
        xdotool("key", "shift+o");
        await showsSpan(page, "9 36 36");
        await eventually(() => assert.match(page.work, /"written"/));
        left = page;
    });
    await visit(lesson, {}, async (page) => {
        await eventually(() => assert.deepEqual([page.title, page.caption], [left.title, left.caption]));
        // A dialog would take this key, and only the second page leads to the third.
        xdotool("key", "Next");
        await hasCaption(page, "From here on");
    });
}

async function opensPickedFile() {
    // The picker loses letters of a path that is typed fast, so the file is the only one in the home folder.
    fs.mkdirSync(inScratch("home"));
    fs.writeFileSync(inScratch("home/picked.txt"), "7 2 7 3\n");
    // A collector that never rests frees a picker that the page does not hold on to.
    const settings = { HOME: inScratch("home"), JSC_collectContinuously: "1" };
    await visit(["--radii", "5 1 5"], settings, async (page) => {
        xdotool("key", "ctrl+o");
        await eventually(() => assert.match(activeTitle(), /^Select File/));
        xdotool("key", "alt+Home");
        // The picker ignores Enter until it has listed the folder.
        await eventually(() => {
            if (/^Select File/.test(activeTitle())) xdotool("key", "Return");
            assert.match(activeTitle(), /Coinshelf$/);
        });
        await showsSpan(page, "7 2 7 3");
    });
}

test("in WebKit", async (suite) => {
    const screen = start("Xvfb", ["-displayfd", "1", "-screen", "0", "1280x800x24", "-noreset", "-nolisten", "tcp"]);
    environment.DISPLAY = `:${parseInt(await once(screen.child.stdout, "data"))}`;
    // Without a window manager, no window gets the keyboard.
    const manager = start("openbox", []);
    try {
        await eventually(() => xdotool("get_num_desktops"));
        await suite.test("a lesson that is half worked through is there after the browser has closed", keepsWork);
        await suite.test("a file opens through the picker", opensPickedFile);
    } finally {
        await stop(manager);
        await stop(screen);
    }
});
