// The drawing half of web/host.h, on a 2D canvas with one pixel for each of the screen's.
import { bytesAt, decoded, element, putBytes, textAt } from "./program.js";

// A browser draws arcs in single precision, so a circle with a larger radius, in points, becomes a polygon.
const LARGEST_ARC = 8000;
const POLYGON_SIDES = 96;
const THICKEST_RULE = 2;
const MOST_REMEMBERED_WIDTHS = 8192;

/** @param {HTMLElement} canvas */
const contextOf = (canvas) =>
  /** @type {CanvasRenderingContext2D} */ (/** @type {HTMLCanvasElement} */ (canvas).getContext("2d"));

const ruler = contextOf(document.createElement("canvas"));
/** @type {Map<string, number>} */
const widths = new Map();
/** @type {Promise<FontFace>[]} */
export const fontsLoading = [];
let brush = ruler;
let picture = { width: 0, height: 0, pixelsPerPoint: 1 };
let brushFont = "";
let encodedPicture = new Uint8Array();
/** @type {ResizeObserverSize | undefined} */
let devicePixels;

/** @type {(size: number, bold: number) => string} */
const cssFont = (size, bold) => `${bold ? 600 : 400} ${size}px "Coinshelf Inter", sans-serif`;
/** @param {number} colour */
const cssColour = (colour) => `#${(colour >>> 0).toString(16).padStart(8, "0")}`;
/** @param {number} length */
const onPixel = (length) => Math.round(length * picture.pixelsPerPoint) / picture.pixelsPerPoint;
/** @type {(start: number, length: number) => number} Rules of one thickness stay alike, wherever they lie. */
const snappedLength = (start, length) =>
  length <= THICKEST_RULE
    ? Math.max(onPixel(length), 1 / picture.pixelsPerPoint)
    : onPixel(start + length) - onPixel(start);

/** @param {() => void} redraw Called when the size or the density of the screen changes, or its pixels were lost. */
export function watchScreen(redraw) {
  const observer = new ResizeObserver(([entry]) => {
    devicePixels = entry.devicePixelContentBoxSize?.[0];
    redraw();
  });
  const exact = "devicePixelContentBoxSize" in ResizeObserverEntry.prototype;
  observer.observe(element("screen"), { box: exact ? "device-pixel-content-box" : "content-box" });
  const watchDensity = () => {
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", watchDensity, { once: true });
    redraw();
  };
  watchDensity();
  element("screen").addEventListener("contextrestored", redraw);
}

/**
 * Only the browser knows which way it rounds, but its count is not always up to date.
 * @type {(estimate: number, counted?: number) => number}
 */
const wholePixels = (estimate, counted = 0) => (Math.abs(counted - estimate) <= 1 ? counted : Math.round(estimate));

/**
 * Traces the part of a huge circle that can reach the picture, and closes it on the inside.
 * @type {(x: number, y: number, radius: number) => void}
 */
function traceHugeCircle(x, y, radius) {
  const reach = Math.hypot(picture.width, picture.height);
  const across = picture.width / 2 - x;
  const down = picture.height / 2 - y;
  const outside = Math.hypot(across, down) - radius;
  if (outside > reach) return;
  if (outside < -reach) return brush.rect(-reach, -reach, 3 * reach, 3 * reach);
  const middle = Math.atan2(down, across);
  const spread = Math.min(Math.PI, (2 * reach) / radius);
  /** @type {(angle: number, distance: number) => void} */
  const lineTo = (angle, distance) => brush.lineTo(x + distance * Math.cos(angle), y + distance * Math.sin(angle));
  for (let side = 0; side <= POLYGON_SIDES; side++) lineTo(middle + spread * ((2 * side) / POLYGON_SIDES - 1), radius);
  lineTo(middle + spread, Math.max(0, radius - 3 * reach));
  lineTo(middle - spread, Math.max(0, radius - 3 * reach));
  brush.closePath();
}

/** @type {Record<string, (...values: number[]) => number | void>} */
export const painter = {
  add_font(address, size, bold) {
    const face = new FontFace("Coinshelf Inter", bytesAt(address, size), { weight: bold ? "600" : "400" });
    document.fonts.add(face);
    fontsLoading.push(face.loaded);
  },
  measure(address, size, bold) {
    const text = textAt(address);
    const key = `${size} ${bold} ${text}`;
    if (!widths.has(key)) {
      if (widths.size >= MOST_REMEMBERED_WIDTHS) widths.clear();
      ruler.font = cssFont(size, bold);
      ruler.textRendering = "geometricPrecision";
      widths.set(key, ruler.measureText(text).width);
    }
    return widths.get(key);
  },
  begin(width, height, scale, onScreen) {
    brush = contextOf(onScreen ? element("screen") : document.createElement("canvas"));
    const pixelsPerPoint = onScreen ? scale * devicePixelRatio : scale;
    const across = wholePixels(width * pixelsPerPoint, onScreen ? devicePixels?.inlineSize : 0);
    const down = wholePixels(height * pixelsPerPoint, onScreen ? devicePixels?.blockSize : 0);
    if (brush.canvas.width !== across || brush.canvas.height !== down) {
      Object.assign(brush.canvas, { width: across, height: down });
    }
    picture = { width, height, pixelsPerPoint };
    painter.clip(0, 0, width + 1, height + 1);
  },
  clip(x, y, width, height) {
    brush.restore();
    brush.save();
    brushFont = "";
    brush.textRendering = "geometricPrecision";
    brush.scale(picture.pixelsPerPoint, picture.pixelsPerPoint);
    brush.beginPath();
    brush.rect(onPixel(x), onPixel(y), onPixel(x + width) - onPixel(x), onPixel(y + height) - onPixel(y));
    brush.clip();
  },
  box(x, y, width, height, corner) {
    brush.beginPath();
    if (corner > 0) brush.roundRect(x, y, width, height, corner);
    else if (width < 1 || height < 1) brush.rect(x, y, width, height);
    // A panel or a rule keeps sharp edges where a point is not a whole number of pixels.
    else brush.rect(onPixel(x), onPixel(y), snappedLength(x, width), snappedLength(y, height));
  },
  circle(x, y, radius) {
    brush.beginPath();
    if (radius > LARGEST_ARC) traceHugeCircle(x, y, radius);
    else brush.arc(x, y, Math.max(0, radius), 0, 2 * Math.PI);
  },
  line(fromX, fromY, toX, toY) {
    brush.beginPath();
    brush.moveTo(fromX, fromY);
    brush.lineTo(toX, toY);
  },
  // Its sides lie between pixels, so that no seam shows where two ramps meet.
  ramp(fromX, fromY, toX, toY, floor) {
    painter.line(onPixel(fromX), fromY, onPixel(toX), toY);
    brush.lineTo(onPixel(toX), floor);
    brush.lineTo(onPixel(fromX), floor);
  },
  fill(colour) {
    brush.fillStyle = cssColour(colour);
    brush.fill();
  },
  stroke(colour, width, dashOn, dashOff) {
    brush.strokeStyle = cssColour(colour);
    brush.lineWidth = width;
    brush.setLineDash(dashOff > 0 ? [dashOn, dashOff] : []);
    brush.stroke();
  },
  text(address, left, baseline, size, bold, colour) {
    const font = cssFont(size, bold);
    if (font !== brushFont) brush.font = brushFont = font;
    brush.fillStyle = cssColour(colour);
    brush.fillText(textAt(address), left, onPixel(baseline));
  },
  encode_picture() {
    encodedPicture = decoded(brush.canvas.toDataURL("image/png").split(",")[1]);
    return encodedPicture.length;
  },
  take_picture: (address) => putBytes(address, encodedPicture),
};
