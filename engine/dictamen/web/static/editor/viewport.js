// A window on a plan: the wheel zooms, and the middle or the right button pans.
import { add, bounds, clamp, middle, minus, times } from "./geometry.js";
import { svg } from "./page.js";

const MARGIN = 70;

export class Viewport {
  /** `scale` is in pixels for each unit of the plan, whose y grows upwards. */
  scale = 1;
  centre = [0, 0];

  constructor(element, redraw) {
    Object.assign(this, { element, redraw });
    this.measure();
    element.addEventListener("contextmenu", (event) => event.preventDefault());
    element.addEventListener(
      "wheel",
      (event) => {
        event.preventDefault();
        this.zoom(Math.exp(-clamp(event.deltaY, -150, 150) / 500), this.pointOf(event));
      },
      { passive: false },
    );
    element.addEventListener("pointerdown", (event) => {
      element.setPointerCapture(event.pointerId);
      if (event.button === 1) event.preventDefault();
    });
    element.addEventListener("pointermove", (event) => {
      if (!(event.buttons & 6)) return;
      this.centre = minus(this.centre, times([event.movementX, -event.movementY], 1 / this.scale));
      redraw();
    });
    new ResizeObserver(() => {
      this.measure();
      redraw();
    }).observe(element);
  }

  measure() {
    this.size = [this.element.clientWidth, this.element.clientHeight];
  }

  toScreen(point) {
    const [x, y] = times(minus(point, this.centre), this.scale);
    return [this.size[0] / 2 + x, this.size[1] / 2 - y];
  }

  toPlan([x, y]) {
    return add(this.centre, times([x - this.size[0] / 2, this.size[1] / 2 - y], 1 / this.scale));
  }

  pointOf({ clientX, clientY }) {
    const { left, top } = this.element.getBoundingClientRect();
    return this.toPlan([clientX - left, clientY - top]);
  }

  zoom(factor, about = this.centre) {
    factor = clamp(this.scale * factor, 1e-6, 1e6) / this.scale;
    this.scale *= factor;
    this.centre = add(about, times(minus(this.centre, about), 1 / factor));
    this.redraw();
  }

  fit(points) {
    const [low, high] = bounds(points);
    const room = (axis) =>
      Math.max(this.size[axis] - 2 * MARGIN, MARGIN) / (high[axis] - low[axis]);
    this.scale = Math.min(room(0), room(1), 1e6);
    this.centre = middle(low, high);
    this.redraw();
  }

  /** For content whose own units are `size` units of the plan, from `origin`. */
  transform(origin, size = 1) {
    const scale = this.scale * size;
    return `matrix(${scale} 0 0 ${-scale} ${this.toScreen(origin).join(" ")})`;
  }

  trace(points) {
    return `M${points.map((point) => this.toScreen(point).map((at) => at.toFixed(1))).join("L")}`;
  }

  line(points, attributes) {
    return svg("path", { d: this.trace(points), ...attributes });
  }

  shape(points, attributes) {
    return svg("path", { d: `${this.trace(points)}Z`, ...attributes });
  }

  dot(point, r, attributes) {
    const [cx, cy] = this.toScreen(point);
    return svg("circle", { cx, cy, r, ...attributes });
  }

  /** `rise` is in pixels, upwards from the turned text's own line. */
  text(point, words, options = {}) {
    const { turn = 0, rise = 0, ...attributes } = options;
    const transform = `translate(${this.toScreen(point)}) rotate(${-turn})`;
    return svg("text", { transform, y: 4 - rise, ...attributes }, words);
  }
}

/** A function that has `draw` called once before the next frame. */
export function framed(draw) {
  let asked = false;
  return () => {
    if (asked) return;
    asked = true;
    requestAnimationFrame(() => {
      asked = false;
      draw();
    });
  };
}
