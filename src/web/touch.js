// Fingers and the pen. What a tap, a drag or a swipe means is decided by window/touch.c.
import { takeKeyboard } from "./keyboard.js";
import { send } from "./loop.js";
import { sendPointer } from "./pointer.js";
import { call, element, isEmbedded } from "./program.js";

// A second tap this soon and this near, in milliseconds and CSS pixels, makes a double tap.
const DOUBLE_TAP_TIME = 350;
const DOUBLE_TAP_REACH = 24;

/** @type {Map<number, PointerEvent>} The latest event of each finger that is down. */
const fingers = new Map();
/** @type {PointerEvent | undefined} */
let earlierPress;
// It lasts until every finger has lifted, so that the last one does not begin a drag.
let isPinching = false;

/** @type {(one: PointerEvent, other: PointerEvent) => number} */
const distance = (one, other) => Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY);

/** @type {(before: PointerEvent, after: PointerEvent, other: PointerEvent) => void} */
function pinch(before, after, other) {
  send(
    "pinch",
    (after.clientX + other.clientX) / 2,
    (after.clientY + other.clientY) / 2,
    Math.max(1, distance(after, other)) / Math.max(1, distance(before, other)),
    (after.clientX - before.clientX) / 2,
    (after.clientY - before.clientY) / 2,
  );
}

/** @param {PointerEvent} event */
function land(event) {
  const [other] = fingers.values();
  fingers.set(event.pointerId, event);
  isPinching = other !== undefined;
  if (other) return pinch(event, event, other);
  element("screen").setPointerCapture(event.pointerId);
  const twice =
    earlierPress !== undefined &&
    event.timeStamp - earlierPress.timeStamp < DOUBLE_TAP_TIME &&
    distance(event, earlierPress) < DOUBLE_TAP_REACH;
  earlierPress = twice ? undefined : event;
  sendPointer("press", event, twice ? 2 : 1, true);
}

/** @param {PointerEvent} event */
function move(event) {
  const before = fingers.get(event.pointerId);
  const other = [...fingers.values()].find((finger) => finger !== before);
  if (before) fingers.set(event.pointerId, event);
  if (before && other && fingers.size === 2) pinch(before, event, other);
  else if (!other && !isPinching) sendPointer("move", event, 1, true);
}

/** @param {PointerEvent} event */
function lift(event) {
  if (!fingers.delete(event.pointerId)) return;
  if (!isPinching) sendPointer(event.type === "pointerup" ? "release" : "pointer-left", event, 1, true);
  if (event.type === "pointerup") takeKeyboard();
  isPinching &&= fingers.size > 0;
}

// A browser follows a finger or a pen with the events of a mouse, which would do everything twice.
function ignoreImitatedMouse() {
  let isMouse = true;
  for (const type of /** @type {const} */ (["pointerdown", "pointermove"]))
    window.addEventListener(type, (event) => (isMouse = event.pointerType === "mouse"), { capture: true });
  for (const type of ["mousedown", "mousemove", "mouseup", "mouseleave"])
    window.addEventListener(
      type,
      (event) => {
        if (isMouse) return;
        event.preventDefault();
        event.stopPropagation();
      },
      { capture: true },
    );
}

export function listenToTouch() {
  const screen = element("screen");
  const handlers = { pointerdown: land, pointermove: move, pointerup: lift, pointercancel: lift };
  for (const type of /** @type {(keyof handlers)[]} */ (Object.keys(handlers)))
    screen.addEventListener(type, (event) => event.pointerType === "mouse" || handlers[type](event));
  ignoreImitatedMouse();
  // Inside another page, a finger that has nothing to hold here scrolls that page.
  screen.style.touchAction = isEmbedded() ? "pan-y" : "none";
  screen.addEventListener(
    "touchstart",
    (event) => {
      if (event.cancelable && (!isEmbedded() || isPinching || call("needs_finger"))) event.preventDefault();
    },
    { passive: false },
  );
  // A phone's advice speaks of fingers from the start.
  if (matchMedia("(pointer: coarse)").matches) sendPointer("move", { clientX: -1, clientY: -1 }, 1, true);
}
