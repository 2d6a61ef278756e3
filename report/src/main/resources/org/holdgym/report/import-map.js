// The map of an import: streets by zone, signals and car parks, with no traffic.
// More names of zones than this in view would hide the streets.
const MOST_ZONE_NAMES = 80;

class ImportPane extends Pane {
  constructor(camera, lots, { zones, zone_of_link, signal_links }) {
    const places = lots.map((lot) => lot.capacity ?? 0);
    super(camera, lots, places.reduce((a, b) => Math.max(a, b), 1));
    this.select.remove();
    const { streets } = camera;
    // Zones count from 1, and 0 is none.
    const zoneOf = unpack(zone_of_link, streets.count);
    const values = zoneOf.map((zone) => zone && 1 + ((zone - 1) % COLOURS.length));
    this.frame = { shades: [SHADES[0], ...COLOURS.map((colour) => `${colour}70`)], top: COLOURS.length, values, parked: places, taken: [] };
    this.describeLink = (link) => (zoneOf[link] ? `zone ${zones[zoneOf[link] - 1]}` : "in no zone");
    this.describeLot = (lot) => (lots[lot].capacity === undefined ? "no limit" : `${places[lot]} places`);
    this.signals = signal_links.map((link) => streets.along(link, 1));
    this.zones = zones.map((name) => ({ name, x: 0, y: 0, links: 0 }));
    zoneOf.forEach((number, link) => {
      const zone = this.zones[number - 1];
      if (!zone) return;
      const { x, y } = streets.along(link, 0.5);
      zone.links++;
      zone.x += (x - zone.x) / zone.links;
      zone.y += (y - zone.y) / zone.links;
    });
  }

  drawLots(pen) {
    const { camera } = this;
    pen.fillStyle = "#1d2733";
    for (const { x, y } of this.signals) {
      const [px, py] = camera.toPixels(x, y);
      pen.beginPath();
      [[0, -4], [4, 3], [-4, 3]].forEach(([dx, dy]) => pen.lineTo(px + dx, py + dy));
      pen.fill();
    }
    super.drawLots(pen);
    const named = this.zones.filter((zone) => zone.links > 0 && camera.shows(zone));
    Object.assign(pen, { font: "bold 13px sans-serif", textAlign: "center", fillStyle: "#1d2733", strokeStyle: "#fff", lineWidth: 3 });
    for (const { name, x, y } of named.length > MOST_ZONE_NAMES ? [] : named) {
      // A little to the side, so as not to hide a signal in the zone's middle.
      const [px, py] = camera.toPixels(x, y);
      pen.strokeText(name, px + 14, py - 10);
      pen.fillText(name, px + 14, py - 10);
    }
  }
}

function setUpImportMap(map) {
  const streets = new Streets(map.streets);
  let asked = null;
  const camera = new Camera(streets, () => {
    pane.mark(null);
    pane.follow();
    clearTimeout(asked);
    asked = setTimeout(() => pane.draw(), pane.drawn.links > MOST_LINKS_LIVE ? REST_MS : 0);
  });
  const pane = new ImportPane(camera, placed(map.lots, streets), map.layout);
  camera.obey(pane.window, (pixel) => pane.mark(pixel && pane.find(pixel), pixel));
  function fit() {
    camera.fit(pane.window.clientWidth || 1, pane.window.clientHeight || 1);
    pane.draw();
  }
  fit();
  new ResizeObserver(fit).observe(pane.window);
}

if (document.getElementById("import-map")) setUpImportMap(data.map);
