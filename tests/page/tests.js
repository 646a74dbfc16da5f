// Uses the page as its readers do, and compares what it shows with what the native program computes.
"use strict";
const assert = require("node:assert/strict");
const fs = require("node:fs");
const http = require("node:http");
const { once } = require("node:events");
const { test } = require("node:test");
const { setTimeout: sleep } = require("node:timers/promises");
const { PATIENCE_MS, DESKTOP, template, inScratch, addressOf, coinshelf, render, launch, launchWithProfile, newTab } =
    require("./browser.js");

const WELCOME = "29 63 8 47 5 33 11 9";
// On the welcome shelf in a desktop's window, this takes the disk of radius 47 to the right end.
const DRAG = [735, 790, 940, 1130].map((x) => ({ x, y: 350 }));
const DRAGGED = "29 63 8 5 33 11 9 47";

// On a phone, these take the last of 36 36 8 between the others, press Next, and choose Hand in from the menu.
const PHONE_DRAG = [345, 300, 240, 185].map((x) => ({ x, y: 577 }));
const PHONE_NEXT = { x: 282, y: 138 };
const PHONE_HAND_IN = [{ x: 36, y: 22 }, { x: 80, y: 325 }];

function shelvesOf(...input) {
    const lines = coinshelf("solve", ...input, "--algorithm", "given", "--format", "json");
    return lines.trim().split("\n").map((line) => JSON.parse(line));
}

const spanOf = (radii) => shelvesOf("--radii", radii)[0].span;
const radiiIn = (file) => shelvesOf(file)[0].disks.map((disk) => disk.radius).join(" ");

// Repeats the assertions until they hold.
async function eventually(assertions) {
    for (const deadline = Date.now() + PATIENCE_MS; ; await sleep(25)) {
        try {
            return await assertions();
        } catch (error) {
            if (Date.now() > deadline) throw error;
        }
    }
}

// The title has six digits of the span.
function showsSpan(frame, span) {
    return eventually(async () => {
        const title = await frame.title();
        const shown = Number(/— span ([\d.,]+) — Coinshelf$/.exec(title)?.[1].replaceAll(",", ""));
        assert.equal(shown, Number(span.toPrecision(6)), `the title is "${title}", and the span ${span}`);
    });
}

function says(frame, id, part) {
    return eventually(async () => {
        const text = await frame.locator(`#${id}`).textContent();
        assert.ok(text.includes(part), `the ${id} is "${text}", without "${part}"`);
    });
}

async function open(tab, address, span) {
    await tab.goto("about:blank");
    await tab.goto(address);
    await showsSpan(tab, span);
}

async function dragByMouse(tab) {
    await tab.mouse.move(DRAG[0].x, DRAG[0].y);
    await tab.mouse.down();
    for (const { x, y } of DRAG.slice(1)) await tab.mouse.move(x, y);
}

// Gives this name to the dialog of the shortcut, and returns the path of the download.
async function download(tab, shortcut, name) {
    const arrival = tab.waitForEvent("download");
    await tab.keyboard.press(shortcut);
    await tab.keyboard.press("Control+a");
    await tab.keyboard.type(name);
    await tab.keyboard.press("Enter");
    const file = await arrival;
    assert.equal(file.suggestedFilename(), name.split("/").at(-1));
    await file.saveAs(inScratch(file.suggestedFilename()));
    return inScratch(file.suggestedFilename());
}

const cases = [];
// A case may return the addresses that it has served. No page may ask for any other, or throw.
const check = (name, body, device = DESKTOP) => cases.push({ name, body, device });

check("the built-in examples have the native program's spans", async (tab) => {
    const listing = coinshelf("solve", "--help").split("Built-in examples:\n")[1].split("\n\n")[0];
    const names = listing.match(/(?<=^ {2})\S+/gm);
    assert.ok(names.length >= 9);
    // The trace has positions of its own, which `solve` does not keep.
    for (const name of names.filter((name) => name !== "faulty-trace")) {
        await open(tab, `${template}#example=${name}`, shelvesOf("--example", name)[0].span);
        // The last step of an algorithm shows its result.
        for (const [key, algorithm] of [["Shift+G", "greedy"], ["Shift+L", "linear"]]) {
            await tab.keyboard.press(key);
            await tab.keyboard.press("Control+End");
            const span = coinshelf("solve", "--example", name, "--algorithm", algorithm, "--format", "span");
            await showsSpan(tab, Number(span));
        }
    }
});

check("a drag by mouse is live, and can be undone", async (tab) => {
    await open(tab, template, spanOf(WELCOME));
    await dragByMouse(tab);
    await showsSpan(tab, spanOf(DRAGGED));
    await tab.mouse.up();
    await eventually(async () => assert.match(await tab.title(), /\* —/));
    await tab.keyboard.press("Control+z");
    await showsSpan(tab, spanOf(WELCOME));
});

check("a drag by finger moves a disk", async (tab) => {
    await open(tab, template, spanOf(WELCOME));
    const session = await tab.context().newCDPSession(tab);
    const touch = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
    // They are sent together, so that a busy machine cannot make a long press of them.
    await Promise.all([touch("touchStart", DRAG[0]), ...DRAG.slice(1).map((at) => touch("touchMove", at))]);
    await touch("touchEnd");
    await showsSpan(tab, spanOf(DRAGGED));
    await eventually(async () => assert.match(await tab.title(), /\* —/));
}, { ...DESKTOP, hasTouch: true });

check("a lesson that is handed out turns its pages", async (tab) => {
    const pages = shelvesOf("--example", "lesson-2");
    await open(tab, render("lesson.html", "--example", "lesson-2"), pages[0].span);
    await says(tab, "caption", "G, of radius 22, stands between A and B");
    await tab.keyboard.press("PageDown");
    await says(tab, "caption", "G has radius 9, and the span is 144.");
    await showsSpan(tab, pages[1].span);
});

check("a sheet is made, handed out, solved on a phone, handed in and marked", async (tab) => {
    const keys = async (on, ...all) => {
        for (const key of all) await on.keyboard.press(key);
    };
    await open(tab, `${template}#radii=36,36,8`, spanOf("36 36 8"));
    for (const goal of ["hides(C)", "span <= best", "before(C, B)", "span < 145", "span < 1"]) {
        await keys(tab, "Control+m");
        await tab.keyboard.type(`Reach ${goal}.`);
        await keys(tab, "Enter", "Control+g");
        await tab.keyboard.type(goal);
        await keys(tab, "Enter");
    }
    const sheet = await download(tab, "Control+e", "sheet.html");
    const phone = await newTab(tab.context().browser(), { viewport: { width: 390, height: 844 }, hasTouch: true });
    await open(phone, addressOf(sheet), spanOf("36 36 8"));
    const session = await phone.context().newCDPSession(phone);
    const touch = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
    for (let page = 1; page <= 4; page++) {
        const [from, ...on] = PHONE_DRAG;
        await Promise.all([touch("touchStart", from), ...on.map((at) => touch("touchMove", at))]);
        await touch("touchEnd");
        await says(phone, "headline", `${page} of 5 solved`);
        await phone.touchscreen.tap(PHONE_NEXT.x, PHONE_NEXT.y);
        await showsSpan(phone, spanOf("36 36 8"));
    }
    const arrival = phone.waitForEvent("download");
    for (const { x, y } of PHONE_HAND_IN) await phone.touchscreen.tap(x, y);
    await phone.keyboard.type("Ada");
    await keys(phone, "Enter");
    const file = await arrival;
    assert.equal(file.suggestedFilename(), "sheet - Ada.json");
    await file.saveAs(inScratch("handins/ada/sheet.json"));
    const row = JSON.parse(coinshelf("mark", sheet, inScratch("handins"), "--format", "json"));
    assert.equal(row.student, "Ada");
    assert.deepEqual(row.pages.map((page) => page.status), [...Array(4).fill("solved"), "unsolved"]);
    await phone.context().close();
});

check("a file opens by the picker, and is saved with its edits", async (tab) => {
    // Chromium has to hear of this well before the key.
    const picker = tab.waitForEvent("filechooser");
    await open(tab, `${template}#radii=5,1,5`, 20);
    fs.writeFileSync(inScratch("mine.txt"), WELCOME);
    await tab.keyboard.press("Control+o");
    await (await picker).setFiles(inScratch("mine.txt"));
    await showsSpan(tab, spanOf(WELCOME));
    await dragByMouse(tab);
    await tab.mouse.up();
    await showsSpan(tab, spanOf(DRAGGED));
    assert.equal(radiiIn(await download(tab, "Control+Shift+s", "edited.csv")), DRAGGED);
    const saved = await download(tab, "Control+e", "edited.html");
    assert.equal(radiiIn(saved), DRAGGED);
    await open(tab, addressOf(saved), spanOf(DRAGGED));
});

check("hostile labels stay text, also in a page that a page has saved", async (tab) => {
    const labels = ["</script><img src=x>", "<!--<script>", "a\u2028b", "$& $' \\u003c"];
    const caption = "</script><b id=injected>bold</b> <!-- &amp;";
    const source = inScratch('"><i id=injected>.json');
    fs.writeFileSync(source, JSON.stringify({ caption, disks: labels.map((label) => ({ label, radius: 1 })) }));
    await open(tab, render("hostile.html", source), 8);
    const saved = await download(tab, "Control+e", "again.html");
    assert.deepEqual(shelvesOf(saved)[0].disks.map((disk) => disk.label), labels);
    for (const file of [inScratch("hostile.html"), saved]) {
        await open(tab, addressOf(file), 8);
        await says(tab, "caption", caption);
        assert.equal(await tab.locator("#injected, img").count(), 0);
    }
});

check("the largest shelf that render accepts opens", async (tab) => {
    const file = inScratch("largest.csv");
    coinshelf("generate", "uniform", "-n", "100000", "--min", "0.01", "--max", "1", "--seed", "1", "-o", file);
    await open(tab, render("largest.html", file), shelvesOf(file)[0].span);
});

check("a larger shelf is refused, and the open one stays", async (tab) => {
    await open(tab, template, spanOf(WELCOME));
    await tab.evaluate(() => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File(["2\n".repeat(100001)], "many.txt"));
        window.dispatchEvent(new DragEvent("drop", { dataTransfer, cancelable: true }));
    });
    await says(tab, "notice", "100,001 disks is too large: the limit here is 100,000");
    await showsSpan(tab, spanOf(WELCOME));
});

check("a bad link says what is wrong with it", async (tab) => {
    for (const [fragment, cause] of [
        ["radii=5,x,5", "“x” is not a radius"],
        ["radii=5,,5", "an empty place is not a radius"],
        ["radii=1e99", "outside the limits"],
        ["example=lesson-9", "there is no example “lesson-9”"],
        ["%zz", "it ends in “%zz”"],
    ]) {
        await open(tab, `${template}#${fragment}`, spanOf(WELCOME));
        await says(tab, "notice", cause);
    }
});

const storedWork = (tab) => tab.evaluate(() => Object.values(window.localStorage).join());
const isStored = (tab, part) => eventually(async () => assert.ok((await storedWork(tab)).includes(part)));

async function dragAndDrop(tab) {
    await dragByMouse(tab);
    await tab.mouse.up();
    await showsSpan(tab, spanOf(DRAGGED));
}

// Opens a menu by the keyboard, and chooses an item, counted from the last of those that apply.
async function chooseFromEnd(tab, menu, item) {
    for (const key of ["F10", ...Array(menu).fill("ArrowRight"), ...Array(item).fill("ArrowUp"), "Enter"])
        await tab.keyboard.press(key);
}

// Returns the address of a server that has this page at every path.
async function serve(file, headers = {}) {
    const server = http.createServer((_, response) =>
        response.writeHead(200, { "Content-Type": "text/html", ...headers }).end(fs.readFileSync(file)));
    await once(server.listen(0, "127.0.0.1").unref(), "listening");
    return `http://127.0.0.1:${server.address().port}/`;
}

check("work is there after a reload, outlasts a link, and goes with Start again", async (tab) => {
    tab.on("dialog", () => assert.fail("the page warned of work that it had stored"));
    await open(tab, template, spanOf(WELCOME));
    await dragAndDrop(tab);
    await tab.reload();
    await showsSpan(tab, spanOf(DRAGGED));
    await open(tab, `${template}#radii=5,1,5`, 20);
    await tab.keyboard.press("o");
    await open(tab, template, spanOf(DRAGGED));
    await chooseFromEnd(tab, 0, 1);
    await tab.keyboard.press("Enter");
    await showsSpan(tab, spanOf(WELCOME));
});

check("a lesson that is half worked through is there after the browser has closed", async () => {
    const address = render("half.html", "--example", "lesson-1");
    const visit = async (body) => {
        const browser = await launchWithProfile(inScratch("profile"));
        try {
            await body(await browser.newPage());
        } finally {
            await browser.close();
        }
    };
    await visit(async (tab) => {
        await open(tab, address, spanOf("36 30 25 12 10"));
        for (const key of ["PageDown", "Shift+O", "d"]) await tab.keyboard.press(key);
        await isStored(tab, "written");
    });
    await visit(async (tab) => {
        await open(tab, address, spanOf("10 12 25 30 36"));
        await says(tab, "caption", "The same disks in another order");
        assert.match(await tab.title(), /^half/);
        assert.match(await tab.evaluate(() => window.localStorage.getItem("coinshelf look")), /^1 /);
        await open(tab, render("half.html", "--radii", "5 1 5"), 20);
    });
});

check("two tabs do not overwrite each other, and a full store is warned of", async (tab) => {
    await open(tab, template, spanOf(WELCOME));
    await tab.keyboard.press("o");
    await isStored(tab, "radius");
    await tab.evaluate(() => window.localStorage.setItem(window.localStorage.key(0), "from another tab"));
    await tab.keyboard.press("Control+z");
    await says(tab, "notice", "another tab has changed");
    assert.equal(await storedWork(tab), "from another tab");
    await open(tab, `${template}#radii=5,1,5`, 20);
    await tab.evaluate(() => {
        window.Storage.prototype.setItem = () => {
            throw new window.DOMException("", "QuotaExceededError");
        };
    });
    await tab.keyboard.press("o");
    await says(tab, "notice", "too full");
    await download(tab, "Control+s", "mine.csv");
    await says(tab, "notice", "Your work is not being kept");
    const warning = tab.waitForEvent("dialog");
    await tab.reload();
    assert.equal((await warning).type(), "beforeunload");
});

check("a file is a name and its bytes", async (tab) => {
    const picker = tab.waitForEvent("filechooser");
    await open(tab, template, spanOf(WELCOME));
    await download(tab, "Control+s", "~/welcome.csv");
    await says(tab, "notice", "welcome.csv was sent to the browser's downloads");
    await dragAndDrop(tab);
    await tab.keyboard.press("Control+o");
    await (await picker).setFiles({ name: "welcome.csv", mimeType: "text/csv", buffer: Buffer.from("5 x 5") });
    const saved = tab.waitForEvent("download");
    await eventually(async () => {
        await tab.keyboard.press("Enter");
        assert.match(await tab.locator("#notice").textContent(), /^welcome\.csv, line 1: the radius "x"/);
    });
    await (await saved).saveAs(inScratch("saved.csv"));
    assert.equal(radiiIn(inScratch("saved.csv")), DRAGGED);
});

check("without scripts, or where they may not run, it is a still handout", async (tab) => {
    render("still.html", "--example", "lesson-2");
    const addresses = [];
    for (const [policy, reason] of [["'self'", "No script runs here"], ["'unsafe-inline'", "'wasm-unsafe-eval'"]]) {
        addresses.push(await serve(inScratch("still.html"), { "Content-Security-Policy": `script-src ${policy}` }));
        await tab.goto(addresses.at(-1));
        await says(tab, "trouble", reason);
        assert.ok(await tab.getByText("G, of radius 22, stands between A and B").isVisible());
        assert.equal(await tab.locator("#still svg").first().locator("circle").count(), 3);
    }
    const policy = "default-src 'none'; script-src 'unsafe-inline' 'wasm-unsafe-eval'; style-src 'unsafe-inline'; img-src data:";
    addresses.push(await serve(inScratch("still.html"), { "Content-Security-Policy": policy }));
    await tab.goto(addresses.at(-1));
    await says(tab, "headline", "Span");
    assert.equal(await tab.locator("#still").isVisible(), false);
    return addresses;
});

check("a word that is still being composed is kept, and a lost canvas is painted again", async (tab) => {
    await open(tab, `${template}#radii=5,1,5`, 20);
    for (const key of ["Home", "Enter"]) await tab.keyboard.press(key);
    await tab.waitForFunction(() => document.activeElement.id === "field");
    const session = await tab.context().newCDPSession(tab);
    await session.send("Input.imeSetComposition", { text: "20", selectionStart: 2, selectionEnd: 2 });
    await tab.mouse.click(600, 70);
    await showsSpan(tab, spanOf("20 1 5"));
    assert.ok(await tab.evaluate(() => {
        const screen = document.getElementById("screen");
        screen.getContext("2d").reset();
        screen.dispatchEvent(new Event("contextrestored"));
        return screen.getContext("2d").getImageData(5, 5, 1, 1).data[3] === 255;
    }));
});

check("the browser keeps its own shortcuts", async (tab) => {
    await open(tab, template, spanOf(WELCOME));
    const isTaken = (key) =>
        !window.dispatchEvent(new KeyboardEvent("keydown", { key, ctrlKey: key.length === 1, cancelable: true }));
    for (const key of [..."lrtwf1+-", "F5", "F11", "F12"]) assert.equal(await tab.evaluate(isTaken, key), false, key);
    assert.ok(await tab.evaluate(isTaken, "z"));
});

check("it works from a server in an iframe, which lets the page around it scroll", async (tab) => {
    const around = `<!doctype html><link rel="icon" href="data:,"><body style="margin: 0; height: 3000px">
        <iframe src="/shelf.html" width="1280" height="800" style="border: 0"></iframe>`;
    const server = http.createServer((request, response) => {
        response.setHeader("Content-Type", "text/html");
        response.end(request.url === "/" ? around : fs.readFileSync(process.env.COINSHELF_PAGE));
    });
    await once(server.listen(0, "127.0.0.1").unref(), "listening");
    const address = `http://127.0.0.1:${server.address().port}/`;
    await tab.goto(address);
    const frame = tab.frames()[1];
    await showsSpan(frame, spanOf(WELCOME));
    await dragByMouse(tab);
    await tab.mouse.up();
    await showsSpan(frame, spanOf(DRAGGED));
    await tab.mouse.wheel(0, 100);
    await tab.waitForFunction(() => window.scrollY === 100);
    return [address, `${address}shelf.html`];
});

let launched;
test.after(async () => (await launched)?.close());
for (const { name, body, device } of cases) {
    test(name, async (context) => {
        const tab = await newTab(await (launched ??= launch()), device);
        context.after(() => tab.close());
        const errors = [];
        const requests = [];
        tab.on("pageerror", (error) => errors.push(error));
        tab.on("dialog", (dialog) => dialog.accept());
        tab.on("request", (request) => {
            const opened = request.isNavigationRequest() && request.url().startsWith("file:");
            if (!opened && !/^(data|blob):/.test(request.url())) requests.push(request.url());
        });
        const served = (await body(tab)) ?? [];
        assert.deepEqual(errors, []);
        assert.deepEqual(requests, served);
    });
}
