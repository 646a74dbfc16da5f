// Decides when the program draws and when its jobs run. An idle page does neither.
import { call, element } from "./program.js";

// The jobs' turn is a small part of a frame, so that input never waits long.
const TURN_SECONDS = 0.004;
// A longer wait would overflow a timer.
const LONGEST_WAIT = 3600;

let frameRequest = 0;
let frameTimer = 0;
let workTimer = 0;
let workPosted = false;
// A message comes at once, where a timer would leave 4 ms unused after each turn.
const workChannel = new MessageChannel();
workChannel.port1.onmessage = () => {
  workPosted = false;
  call("work", TURN_SECONDS);
};

export function drawNow() {
  cancelAnimationFrame(frameRequest);
  frameRequest = 0;
  const { width, height } = element("screen").getBoundingClientRect();
  if (width > 0 && height > 0) call("frame", width, height);
}

export function requestFrame() {
  frameRequest ||= requestAnimationFrame(drawNow);
}

/** @param {number} wait In seconds. */
export function scheduleFrame(wait) {
  clearTimeout(frameTimer);
  if (wait <= 0) requestFrame();
  else if (wait < LONGEST_WAIT) frameTimer = window.setTimeout(requestFrame, wait * 1000);
}

/** @param {number} wait In seconds. */
export function scheduleWork(wait) {
  clearTimeout(workTimer);
  if (wait > 0) {
    if (wait < LONGEST_WAIT) workTimer = window.setTimeout(scheduleWork, wait * 1000, 0);
  } else if (!workPosted) {
    workPosted = true;
    workChannel.port2.postMessage(null);
  }
}

/**
 * Calls the program, and shows the outcome in the next frame.
 * @param {string} entry
 * @param {(string | number | boolean)[]} values
 */
export function send(entry, ...values) {
  call(entry, ...values);
  requestFrame();
}
