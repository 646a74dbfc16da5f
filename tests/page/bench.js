// The page's size, its first frame, a proof against the native program, a drag during a search, and a phone.
// An argument names the one measure to take: tests/page/bench phone
"use strict";
const fs = require("node:fs");
const { template, inScratch, coinshelf, render, launch, newTab } = require("./browser.js");

const ROUNDS = 5;
const PROOF_SEEDS = 10;
// A drag has to end well within the time that the window gives a search.
const SEARCH_MS = 5000;
const DRAG_MS = 2500;
// The disks move when the first results appear under them.
const SETTLE_MS = 1000;

const PHONE = { viewport: { width: 390, height: 844 }, deviceScaleFactor: 3, isMobile: true, hasTouch: true };
const PHONE_SLOWDOWN = 4;
const PHONE_DRAG_STEPS = 60;

const quantile = (values, share) => [...values].sort((a, b) => a - b)[Math.floor(share * (values.length - 1))];
const sum = (values) => values.reduce((a, b) => a + b, 0);
const ms = (value) => `${value.toFixed(1)} ms`;

// Runs in the page, and notes when its headline changes, in milliseconds from the start of loading.
function noteHeadlines() {
    window.headlines = [];
    new MutationObserver(() => {
        const text = document.getElementById("headline")?.textContent;
        if (text && text !== window.headlines.at(-1)?.text) window.headlines.push({ text, at: performance.now() });
    }).observe(document, { subtree: true, childList: true, characterData: true });
}

async function open(browser, address) {
    const tab = await newTab(browser);
    await tab.addInitScript(noteHeadlines);
    await tab.goto(address);
    await tab.waitForFunction(() => window.headlines.length > 0);
    return tab;
}

// Returns the milliseconds from the first headline to the one that has the proof.
async function timeOfProof(tab) {
    const proof = () => {
        const [first, ...later] = window.headlines;
        return later.find(({ text }) => /no order is shorter|the best order(?! found)/.test(text))?.at - first.at;
    };
    return (await tab.waitForFunction(proof, null, { polling: 100 })).jsonValue();
}

// Runs in the page. The drop stands in for the first headline, so that reading and the first frame count too.
function dropFile(text) {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], "disks.csv"));
    window.headlines = [{ text: document.getElementById("headline").textContent, at: performance.now() }];
    window.dispatchEvent(new DragEvent("drop", { dataTransfer, cancelable: true }));
}

function generate(family, count, seed) {
    const file = inScratch("disks.csv");
    coinshelf("generate", family, "-n", `${count}`, "--seed", `${seed}`, "-o", file);
    return file;
}

async function firstFrame(browser) {
    const times = [];
    for (let round = 0; round < ROUNDS; round++) {
        const tab = await open(browser, template);
        times.push(await tab.evaluate(() => window.headlines[0].at));
        await tab.close();
    }
    console.log(`First frame: median ${ms(quantile(times, 0.5))}, slowest ${ms(quantile(times, 1))}`);
}

// A page that has just loaded shares the processor with the browser, which is still compiling it.
async function proofs(browser) {
    const native = [];
    const dropped = [];
    const loaded = [];
    const openTab = await open(browser, template);
    for (let seed = 1; seed <= PROOF_SEEDS; seed++) {
        const file = generate("uniform", 30, seed);
        await openTab.waitForTimeout(SETTLE_MS);
        const start = performance.now();
        const report = coinshelf("solve", file, "--threads", "1");
        native.push(performance.now() - start);
        if (!/\(optimal\)/.test(report)) throw new Error(`no native proof for seed ${seed}:\n${report}`);
        await openTab.evaluate(dropFile, fs.readFileSync(file, "utf8"));
        dropped.push(await timeOfProof(openTab));
        const tab = await open(browser, render("proof.html", file));
        loaded.push(await timeOfProof(tab));
        await tab.close();
    }
    await openTab.close();
    const figure = (times) => `${ms(sum(times) / PROOF_SEEDS)}, ratio ${(sum(times) / sum(native)).toFixed(2)}`;
    console.log(`Proof of 30 disks: native ${ms(sum(native) / PROOF_SEEDS)}; in an open page ${figure(dropped)};`,
        `just after loading ${figure(loaded)}`);
}

// Returns a place where the pointer takes hold of a disk.
async function findDisk(browser, address) {
    const tab = await open(browser, address);
    await tab.waitForTimeout(SETTLE_MS);
    const title = await tab.title();
    for (let x = 500, y = 120; y < 700; y += 12) {
        await tab.mouse.move(x, y);
        await tab.mouse.down();
        await tab.mouse.move(x + 200, y, { steps: 2 });
        await tab.evaluate(() => new Promise(requestAnimationFrame));
        if ((await tab.title()) !== title) return tab.close().then(() => ({ x, y }));
        await tab.keyboard.press("Escape");
        await tab.mouse.up();
    }
    throw new Error("found no disk to drag");
}

// Returns the times between the frames of a drag to and fro.
async function drag(tab, start) {
    await tab.mouse.move(start.x, start.y);
    await tab.mouse.down();
    await tab.evaluate(() => {
        const frames = (window.frameTimes = []);
        const note = () => frames.push(performance.now()) && requestAnimationFrame(note);
        requestAnimationFrame(note);
    });
    const titles = new Set();
    for (let step = 1, end = Date.now() + DRAG_MS; Date.now() < end; step++) {
        await tab.mouse.move(start.x + 300 * Math.sin(step / 10), start.y);
        titles.add(await tab.title());
    }
    const times = await tab.evaluate(() => window.frameTimes.slice());
    await tab.keyboard.press("Escape");
    await tab.mouse.up();
    if (titles.size < 2) throw new Error("the drag moved no disk");
    return times.slice(1).map((time, i) => time - times[i]);
}

async function dragDuringSearch(browser) {
    const address = render("search.html", generate("uniform", 100, 1));
    const disk = await findDisk(browser, address);
    const tab = await open(browser, address);
    await tab.waitForTimeout(SETTLE_MS);
    const busy = await drag(tab, disk);
    const searching = (limit) =>
        performance.now() < window.headlines[0].at + limit && window.headlines.at(-1).text.includes("found");
    if (!(await tab.evaluate(searching, SEARCH_MS))) throw new Error("the search ended before the drag");
    await tab.close();
    const rested = await open(browser, address);
    await rested.waitForTimeout(SEARCH_MS + SETTLE_MS);
    const idle = quantile(await drag(rested, disk), 0.5);
    const within = (100 * busy.filter((time) => time <= 2 * idle).length) / busy.length;
    console.log(`Drag of 100 disks: median ${ms(idle)} when idle; during a search median ${ms(quantile(busy, 0.5))},`,
        `and ${within.toFixed(1)} % of ${busy.length} frames within twice the idle one`);
}

// Runs in the page, and notes the milliseconds of script in each frame, with the pointer's events that led to it.
function noteScriptTimes() {
    window.scriptTimes = [];
    let spent = 0;
    const timed = (work, endsFrame) => function (...values) {
        const start = performance.now();
        work.apply(this, values);
        spent += performance.now() - start;
        if (!endsFrame) return;
        window.scriptTimes.push(spent);
        spent = 0;
    };
    const { requestAnimationFrame, setTimeout } = window;
    const { addEventListener } = EventTarget.prototype;
    window.requestAnimationFrame = (work) => requestAnimationFrame(timed(work, true));
    // Work is stored from a timer, so timers count too.
    window.setTimeout = (work, ...rest) => setTimeout(timed(work, false), ...rest);
    EventTarget.prototype.addEventListener = function (type, work, options) {
        addEventListener.call(this, type, /^(pointer|touch)/.test(type) ? timed(work, false) : work, options);
    };
}

async function openOnPhone(browser, address, ...scripts) {
    const tab = await newTab(browser, PHONE);
    const protocol = await tab.context().newCDPSession(tab);
    await protocol.send("Emulation.setCPUThrottlingRate", { rate: PHONE_SLOWDOWN });
    for (const script of [noteHeadlines, ...scripts]) await tab.addInitScript(script);
    await tab.goto(address);
    await tab.waitForFunction(() => window.headlines.length > 0, null, { polling: 200 });
    const touch = (type, ...touchPoints) => protocol.send("Input.dispatchTouchEvent", { type, touchPoints });
    return { tab, touch };
}

async function phoneLoading(browser) {
    const address = render("lesson.html", "--example", "lesson-2");
    const stills = [];
    const frames = [];
    for (let round = 0; round < ROUNDS; round++) {
        const { tab } = await openOnPhone(browser, address);
        const paint = () => performance.getEntriesByName("first-contentful-paint")[0]?.startTime;
        stills.push(await (await tab.waitForFunction(paint)).jsonValue());
        frames.push(await tab.evaluate(() => window.headlines[0].at));
        await tab.close();
    }
    const [still, frame] = [quantile(stills, 0.5), quantile(frames, 0.5)];
    console.log(`Phone, loading a lesson: still picture median ${ms(still)}, first frame median ${ms(frame)},`,
        `ratio ${(still / frame).toFixed(2)}`);
}

// Returns a place where a finger takes hold of a disk.
async function findDiskOnPhone(browser) {
    const { tab, touch } = await openOnPhone(browser, template);
    await tab.waitForTimeout(SETTLE_MS);
    const title = await tab.title();
    for (let x = 130, y = 150; y < 700; y += 25) {
        await touch("touchStart", { x, y });
        for (const step of [30, 100, 200]) await touch("touchMove", { x: x + step, y });
        await tab.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
        if ((await tab.title()) !== title) return tab.close().then(() => ({ x, y }));
        await touch("touchCancel");
    }
    throw new Error("found no disk to drag on the phone");
}

// Returns the script times of a drag that follows straight on a change, which is then still to be stored.
async function dragOnPhone(browser, start, isStoring) {
    const storeNothing = () => (Storage.prototype.setItem = () => {});
    const { tab, touch } = await openOnPhone(browser, template, noteScriptTimes, ...(isStoring ? [] : [storeNothing]));
    await tab.waitForTimeout(SETTLE_MS);
    for (const key of ["Shift+R", "Shift+R"]) await tab.keyboard.press(key);
    await touch("touchStart", start);
    await tab.evaluate(() => (window.scriptTimes = []));
    const titles = new Set();
    for (let step = 1; step <= PHONE_DRAG_STEPS; step++) {
        await touch("touchMove", { x: start.x + 100 * (1 - Math.cos(step / 6)), y: start.y });
        titles.add(await tab.title());
    }
    const times = await tab.evaluate(() => window.scriptTimes);
    await touch("touchEnd");
    if (titles.size < 2) throw new Error("the drag moved no disk");
    if (isStoring) await tab.waitForFunction(() => localStorage.length > 0);
    await tab.close();
    return times;
}

async function phone(browser) {
    await phoneLoading(browser);
    const disk = await findDiskOnPhone(browser);
    const storing = [];
    const plain = [];
    // They take turns, so that other load on the processor falls on both alike.
    for (let round = 0; round < 2; round++) {
        storing.push(...(await dragOnPhone(browser, disk, true)));
        plain.push(...(await dragOnPhone(browser, disk, false)));
    }
    const figure = (times) => `median ${ms(quantile(times, 0.5))}, 95th percentile ${ms(quantile(times, 0.95))}`;
    console.log(`Phone, script of a dragging frame: storing ${figure(storing)}; storing nothing ${figure(plain)}`);
}

const MEASURES = { "first-frame": firstFrame, proofs, drag: dragDuringSearch, phone };

async function main() {
    const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(MEASURES);
    const unknown = names.find((name) => !Object.hasOwn(MEASURES, name));
    if (unknown) throw new Error(`"${unknown}" is none of the measures: ${Object.keys(MEASURES).join(", ")}`);
    console.log(`Size: ${(fs.statSync(process.env.COINSHELF_PAGE).size / 1e6).toFixed(2)} MB`);
    const browser = await launch();
    try {
        console.log(`Chromium ${browser.version()}`);
        for (const name of names) await MEASURES[name](browser);
    } finally {
        await browser.close();
    }
}

main();
