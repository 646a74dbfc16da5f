// The mouse and its wheel.
import { finishComposing, takeKeyboard } from "./keyboard.js";
import { drawNow, send } from "./loop.js";
import { call, element, isEmbedded } from "./program.js";

// How far a notch of the wheel goes, by WheelEvent.deltaMode: in pixels, lines and pages.
const NOTCH = [100, 3, 1];

/**
 * @param {"move" | "press" | "release" | "context-menu" | "pointer-left"} kind
 * @param {{clientX: number, clientY: number}} at
 * @param {number} clicks 2 for a double click.
 * @param {boolean} finger Or a pen.
 */
export function sendPointer(kind, at, clicks = 1, finger = false) {
  if (kind === "press") finishComposing();
  send("pointer", kind, at.clientX, at.clientY, clicks, finger);
  // A phone shows its keyboard only if the field is focused during the gesture itself.
  if (kind === "release") drawNow();
}

export function listenToMouse() {
  const screen = element("screen");
  let held = false;
  screen.addEventListener("mousedown", (event) => {
    event.preventDefault();
    takeKeyboard();
    send("key", false, 0, event.shiftKey);
    held ||= event.button === 0;
    if (event.button === 0) sendPointer("press", event, event.detail);
    if (event.button === 2) sendPointer("context-menu", event);
  });
  // These two are on the window, so that a drag goes on outside it.
  window.addEventListener("mousemove", (event) => sendPointer("move", event));
  window.addEventListener("mouseup", (event) => {
    if (event.button !== 0 || !held) return;
    held = false;
    sendPointer("release", event);
  });
  screen.addEventListener("mouseleave", (event) => {
    if (!held) sendPointer("pointer-left", event);
  });
  screen.addEventListener("contextmenu", (event) => event.preventDefault());
  screen.addEventListener(
    "wheel",
    (event) => {
      // Inside another page, the wheel scrolls that page, and zooms only with Ctrl.
      if (isEmbedded() && !event.ctrlKey && !call("needs_wheel")) return;
      event.preventDefault();
      const notch = NOTCH[event.deltaMode];
      send("pointer", "wheel", event.deltaX / notch, -event.deltaY / notch, 0, false);
    },
    { passive: false },
  );
}
