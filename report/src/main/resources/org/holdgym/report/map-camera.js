// The part of the map that all panes show, and the gestures that change it.
const MARGIN_PX = 26;
const LEAST_VIEW_M = 40;
const ZOOM_STEP = 1.6;
const KEY_STEP_PX = 60;

class Camera {
  constructor(streets, moved) {
    Object.assign(this, { streets, moved, x: streets.width / 2, y: streets.height / 2, zoom: 1 });
  }

  // Takes the size of a pane in pixels.
  fit(width, height) {
    const room = (pixels, metres) => Math.max(1, pixels - 2 * MARGIN_PX) / Math.max(metres, 1);
    const wholeScale = Math.min(room(width, this.streets.width), room(height, this.streets.height));
    Object.assign(this, { width, height, wholeScale });
  }

  // Pixels to a metre.
  get scale() {
    return this.wholeScale * this.zoom;
  }

  toPixels(x, y) {
    return [this.width / 2 + (x - this.x) * this.scale, this.height / 2 + (y - this.y) * this.scale];
  }

  // Whether a point is in view, or nearly so.
  shows(point) {
    const [x, y] = this.toPixels(point.x, point.y);
    return Math.min(x, y, this.width - x, this.height - y) > -MARGIN_PX;
  }

  toMetres(x, y) {
    return [this.x + (x - this.width / 2) / this.scale, this.y + (y - this.height / 2) / this.scale];
  }

  // Zooms by a factor, and brings what was at one pixel to another. The map cannot be lost from view.
  move(factor, from = [this.width / 2, this.height / 2], to = from) {
    const [x, y] = this.toMetres(...from);
    const most = Math.max(8, this.width / LEAST_VIEW_M / this.wholeScale);
    this.zoom = Math.max(1, Math.min(most, this.zoom * factor));
    const whole = factor < 1 && this.zoom === 1;
    const inside = (metres, extent) => (whole ? extent / 2 : Math.max(0, Math.min(extent, metres)));
    this.x = inside(x - (to[0] - this.width / 2) / this.scale, this.streets.width);
    this.y = inside(y - (to[1] - this.height / 2) / this.scale, this.streets.height);
    this.moved();
  }

  reset() {
    this.move(0);
  }

  // Obeys the wheel, pointers and keys on an element; pointAt gets the pixel pointed at, or null.
  obey(element, pointAt) {
    const pixel = (event) => {
      const { left, top } = element.getBoundingClientRect();
      return [event.clientX - left, event.clientY - top];
    };
    const pressed = new Map();
    const grip = () => {
      const [a, b = a] = pressed.values();
      return { middle: [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2], span: Math.hypot(a[0] - b[0], a[1] - b[1]) };
    };
    element.onpointerdown = (event) => {
      if (event.button !== 0) return;
      element.setPointerCapture(event.pointerId);
      pressed.set(event.pointerId, pixel(event));
      pointAt(pixel(event));
    };
    element.onpointermove = (event) => {
      if (!pressed.has(event.pointerId)) return pointAt(pixel(event));
      const before = grip();
      pressed.set(event.pointerId, pixel(event));
      const after = grip();
      this.move(before.span && after.span ? after.span / before.span : 1, before.middle, after.middle);
    };
    element.onpointerup = element.onpointercancel = (event) => pressed.delete(event.pointerId);
    element.onpointerleave = (event) => event.pointerType === "touch" || pointAt(null);
    element.ondblclick = (event) => this.move(ZOOM_STEP, pixel(event));
    const wheel = (event) => {
      // With the whole map in view, the wheel goes on to scroll the page.
      if (event.deltaY >= 0 && this.zoom === 1) return;
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode === 0 ? 1 : 33);
      this.move(ZOOM_STEP ** Math.max(-2, Math.min(2, -pixels / 120)), pixel(event));
    };
    element.addEventListener("wheel", wheel, { passive: false });
    const pan = (x, y) => () => this.move(1, [x * KEY_STEP_PX, y * KEY_STEP_PX], [0, 0]);
    const zoom = (factor) => () => this.move(factor);
    const keys = {
      ArrowLeft: pan(-1, 0), ArrowRight: pan(1, 0), ArrowUp: pan(0, -1), ArrowDown: pan(0, 1),
      "+": zoom(ZOOM_STEP), "=": zoom(ZOOM_STEP), "-": zoom(1 / ZOOM_STEP), 0: () => this.reset(),
    };
    element.onkeydown = (event) => {
      if (!keys[event.key] || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      keys[event.key]();
    };
  }
}
