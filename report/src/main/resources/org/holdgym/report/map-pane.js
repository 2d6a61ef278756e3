// Draws one policy's streets and car parks at one time.
const RAMP = [[178, 188, 199], [250, 204, 84], [235, 120, 40], [190, 30, 45], [80, 10, 50]];
const SHADES = Array.from({ length: 25 }, (_, i) => {
  const position = Math.min(0.9999, i / 24) * (RAMP.length - 1);
  const [from, to] = [RAMP[Math.floor(position)], RAMP[Math.floor(position) + 1]];
  return `rgb(${from.map((c, k) => Math.round(c + (to[k] - c) * (position % 1)))})`;
});
// A canvas is slow with many short paths, and with one huge one.
const LINKS_A_STROKE = 100;
// More empty car parks than this in view would hide the streets.
const MOST_EMPTY_LOTS = 600;
const REACH_PX = 8;

class Pane {
  // Each lot has its x and y; fullest is the most vehicles that one ever has.
  constructor(camera, lots, fullest) {
    const element = document.getElementById("pane").content.firstElementChild.cloneNode(true);
    document.querySelector(".panes").append(element);
    Object.assign(this, { camera, streets: camera.streets, lots, fullest });
    for (const name of ["select", "canvas", "polyline", ".window", ".note", ".bar", ".tip"]) {
      this[name.replace(".", "")] = element.querySelector(name);
    }
    // A long, thin network still gets room to zoom into.
    this.window.style.aspectRatio = Math.max(0.8, Math.min(2, (this.streets.width + 1) / (this.streets.height + 1)));
  }

  // Of a street's line, in pixels. Where many are in view they stay hairlines, which draw much faster.
  get lineWidth() {
    const width = (this.streets.usualLength * this.camera.scale) / 13;
    return width < 1.6 ? 1 : Math.min(6, width);
  }

  // How far a line lies to the right of its street's middle, in metres.
  get side() {
    return (0.5 * this.lineWidth + 0.3) / this.camera.scale;
  }

  radius(lot) {
    return Math.max(2.5, (3 + 2.2 * this.lotSize) * Math.sqrt(this.frame.parked[lot] / this.fullest));
  }

  // Draws this.frame: each link's value, the value of the darkest shade, and each lot's vehicles and per cent taken.
  draw() {
    const { camera, canvas } = this;
    const ratio = window.devicePixelRatio;
    Object.assign(canvas, { width: Math.round(camera.width * ratio), height: Math.round(camera.height * ratio) });
    const pen = canvas.getContext("2d");
    pen.scale(ratio, ratio);
    const corner = camera.toMetres(-MARGIN_PX, -MARGIN_PX);
    const links = this.streets.within(...corner, ...camera.toMetres(camera.width + MARGIN_PX, camera.height + MARGIN_PX));
    this.drawStreets(pen, links);
    if (this.lineWidth >= 5.5) this.drawArrows(pen, links);
    this.drawLots(pen);
    this.drawn = { corner: camera.toMetres(0, 0), scale: camera.scale, links: links.length };
    this.follow();
  }

  // Moves and stretches the last picture to where the camera is now, which costs next to nothing.
  follow() {
    const { camera, drawn } = this;
    const [x, y] = camera.toPixels(...drawn.corner).map((pixels) => pixels.toFixed(2));
    this.canvas.style.transform = `translate(${x}px, ${y}px) scale(${camera.scale / drawn.scale})`;
    // With the whole map in view, one finger scrolls the page.
    this.window.style.touchAction = camera.zoom === 1 ? "pan-y" : "none";
    const mostM = Math.min(140, camera.width / 3) / camera.scale;
    const power = 10 ** Math.floor(Math.log10(mostM));
    const metres = [5, 2, 1].map((digit) => digit * power).find((length) => length <= mostM) ?? power;
    this.bar.style.width = `${metres * camera.scale}px`;
    this.bar.textContent = metres >= 1000 ? `${metres / 1000} km` : `${Number(metres.toPrecision(1))} m`;
  }

  // The fullest links come last, so that a jam shows even where streets overlap.
  drawStreets(pen, links) {
    const { first, x, y, rightX, rightY } = this.streets;
    const { values, top, shades = SHADES } = this.frame;
    const { scale } = this.camera;
    const [left, upper] = this.camera.toPixels(0, 0);
    const side = this.side * scale;
    const byShade = shades.map(() => []);
    for (const link of links) byShade[Math.round(Math.min(1, values[link] / top) * (shades.length - 1))].push(link);
    pen.lineJoin = "bevel";
    byShade.forEach((own, shade) => {
      pen.strokeStyle = shades[shade];
      pen.lineWidth = Math.max(this.lineWidth, shade > shades.length / 3 ? 1.5 : 0);
      for (let i = 0; i < own.length; i += LINKS_A_STROKE) {
        pen.beginPath();
        for (const link of own.slice(i, i + LINKS_A_STROKE)) {
          for (let p = first[link]; p < first[link + 1]; p++) {
            const px = left + x[p] * scale + rightX[p] * side;
            const py = upper + y[p] * scale + rightY[p] * side;
            if (p === first[link]) pen.moveTo(px, py);
            else pen.lineTo(px, py);
          }
        }
        pen.stroke();
      }
    });
  }

  drawArrows(pen, links) {
    const { streets, camera, side } = this;
    const size = 0.4 * this.lineWidth;
    pen.fillStyle = "#fff";
    for (const link of links.filter((l) => streets.lengths[l] * camera.scale > 30)) {
      const { x, y, dx, dy } = streets.along(link, 0.75);
      const [px, py] = camera.toPixels(x - dy * side, y + dx * side);
      pen.beginPath();
      pen.moveTo(px + 2.5 * size * dx, py + 2.5 * size * dy);
      pen.lineTo(px - size * dy, py + size * dx);
      pen.lineTo(px + size * dy, py - size * dx);
      pen.fill();
    }
  }

  drawLots(pen) {
    const { camera, lots } = this;
    const { parked, taken } = this.frame;
    const inView = [...lots.keys()].filter((lot) => camera.shows(lots[lot]));
    this.shownLots = inView.length > MOST_EMPTY_LOTS ? inView.filter((lot) => parked[lot] > 0) : inView;
    // Half the side of an empty one: the fewer there are in view, the larger.
    const half = (this.lotSize = Math.max(1.3, 0.5 * this.lineWidth, Math.min(4, 22 / Math.sqrt(inView.length))));
    for (const lot of this.shownLots.sort((a, b) => parked[a] - parked[b])) {
      const [x, y] = camera.toPixels(lots[lot].x, lots[lot].y);
      const full = taken[lot] >= 100;
      pen.beginPath();
      if (parked[lot] > 0) pen.arc(x, y, this.radius(lot), 0, 2 * Math.PI);
      else pen.rect(x - half, y - half, 2 * half, 2 * half);
      pen.fillStyle = parked[lot] > 0 ? "rgba(11, 99, 168, 0.85)" : "#fff";
      pen.fill();
      pen.strokeStyle = full ? "#000" : "#566273";
      pen.lineWidth = full ? 1.6 : 0.8;
      if (full || parked[lot] === 0) pen.stroke();
    }
  }

  // The lot, or else the link, at a pixel.
  find(pixel) {
    const { camera, lots } = this;
    const [x, y] = camera.toMetres(...pixel);
    const distance = (lot) => Math.hypot(lots[lot].x - x, lots[lot].y - y) * camera.scale;
    const hits = this.shownLots.filter((lot) => distance(lot) <= Math.max(this.lotSize + 1, this.radius(lot)));
    if (hits.length) return { lot: hits.sort((a, b) => distance(a) - distance(b))[0] };
    const link = this.streets.nearest(x, y, this.side, REACH_PX / camera.scale);
    return link === undefined ? null : { link };
  }

  describeLink(link) {
    return this.frame.describe(this.frame.values[link]);
  }

  describeLot(lot) {
    const { capacity } = this.lots[lot];
    const room = capacity === undefined ? "no limit" : `${this.frame.taken[lot]} % of ${capacity} places taken`;
    return `vehicles: ${this.frame.parked[lot]}; ${room}`;
  }

  // Marks what find found, in this pane or another, and gives its value beside the pixel.
  mark(found, pixel) {
    const { camera, tip } = this;
    const line = found?.link === undefined ? [] : this.streets.line(found.link, this.side);
    this.polyline.setAttribute("points", line.map((point) => camera.toPixels(...point)).join(" "));
    this.polyline.style.strokeWidth = this.lineWidth + 4;
    tip.hidden = !found;
    if (!found) return;
    const lot = this.lots[found.lot];
    tip.textContent = lot
      ? `Car park ${lot.id}\n${this.describeLot(found.lot)}`
      : `${this.streets.ids[found.link]}\n${this.describeLink(found.link)}`;
    const beside = (at, size, edge) => Math.max(0, at + 14 + size > edge ? at - 14 - size : at + 14);
    tip.style.left = `${beside(pixel[0], tip.offsetWidth, camera.width)}px`;
    tip.style.top = `${beside(pixel[1], tip.offsetHeight, camera.height)}px`;
  }
}
