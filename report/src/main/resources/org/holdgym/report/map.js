// The map: the same episode under two policies, side by side, with one time slider and one camera.
const TOP_PRICE_HUNDREDTHS = 40;
// With more links than this in view, a gesture moves the last picture, and draws anew once it rests.
const MOST_LINKS_LIVE = 600;
const REST_MS = 150;
const FRAME_MS = 120;

function placed(lots, streets) {
  return lots.map((lot) => ({ ...lot, ...streets.along(lot.link, lot.percent / 100) }));
}

function setUpMap(map) {
  const [slider, colour, play] = ["time", "colour", "play"].map((id) => document.getElementById(id));
  const streets = new Streets(map.streets);
  const camera = new Camera(streets, moved);
  const lots = placed(map.lots, streets);
  const sum = (row) => row.reduce((a, b) => a + b, 0);
  const most = (rows) => Math.max(...rows.map((row) => unpack(row, lots.length).reduce((a, b) => Math.max(a, b), 0)));
  const fullest = Math.max(10, ...map.views.map((view) => most(view.parked)));
  const times = map.views.map((view) => view.time_s).reduce((a, b) => (b.length > a.length ? b : a));
  const topDensity = Math.round(0.6 * map.jam_density);
  const layers = {
    density: { top: topDensity, describe: (value) => `${value} veh/lane-km` },
    price: { top: TOP_PRICE_HUNDREDTHS, describe: (value) => `a price of ${value / 100}` },
  };
  let pointed = null;
  let resting = null;

  const panes = [...new Set([0, map.views.length - 1])].map((view) => {
    const pane = new Pane(camera, lots, fullest);
    map.views.forEach(({ name }) => pane.select.add(new Option(name)));
    pane.select.selectedIndex = view;
    camera.obey(pane.window, (pixel) => {
      pointed = pixel && { pane, pixel };
      mark();
    });
    return pane;
  });

  function mark() {
    const found = pointed?.pane.find(pointed.pixel);
    panes.forEach((pane) => pane.mark(found, pointed?.pixel));
  }

  function draw() {
    clearTimeout(resting);
    panes.forEach((pane) => pane.draw());
    mark();
  }

  function moved() {
    pointed = null;
    if (panes[0].drawn.links <= MOST_LINKS_LIVE) return draw();
    panes.forEach((pane) => pane.follow());
    mark();
    clearTimeout(resting);
    resting = setTimeout(draw, REST_MS);
  }

  function showFrame() {
    const layer = layers[colour.value];
    document.getElementById("clock").value = `${Math.round(times[slider.value] / 6) / 10} min`;
    document.getElementById("scale-top").textContent = `${layer.describe(layer.top)} or more`;
    for (const pane of panes) {
      const view = map.views[pane.select.selectedIndex];
      const unpriced = colour.value === "price" && !view.price.length;
      const parked = unpack(view.parked[slider.value], lots.length);
      const taken = unpack(view.percent_taken[slider.value], lots.length);
      pane.frame = { ...layer, values: unpack(view[colour.value][slider.value], streets.count), parked, taken };
      if (unpriced) pane.frame.describe = () => "no price";
      pane.note.textContent =
        (slider.value < view.time_s.length ? `${sum(parked)} in car parks` : "all have arrived") + (unpriced ? "; no prices" : "");
    }
    draw();
  }

  // Says whether the panes' size has changed.
  function fit() {
    const { clientWidth, clientHeight } = panes[0].window;
    const changed = clientWidth > 0 && (clientWidth !== camera.width || clientHeight !== camera.height);
    if (changed || !camera.width) camera.fit(clientWidth || 1, clientHeight || 1);
    return changed;
  }

  // The next frame is asked for only once this one is drawn, so that a slow machine stays responsive.
  let playing = null;
  function advance() {
    slider.value = (Number(slider.value) + 1) % times.length;
    showFrame();
    playing = setTimeout(advance, FRAME_MS);
  }
  play.onclick = () => {
    playing = playing ? clearTimeout(playing) : setTimeout(advance, FRAME_MS);
    play.textContent = playing ? "Pause" : "Play";
  };
  document.getElementById("zoom-in").onclick = () => camera.move(ZOOM_STEP);
  document.getElementById("zoom-out").onclick = () => camera.move(1 / ZOOM_STEP);
  document.getElementById("zoom-reset").onclick = () => camera.reset();
  document.getElementById("map").oninput = showFrame;
  document.querySelector(".ramp").style.background = `linear-gradient(to right, ${SHADES})`;
  document.querySelectorAll(".lot-key").forEach((key) => (key.hidden = !lots.length));
  colour.hidden = !map.views.some((view) => view.price.length);
  const totals = map.views[0].density.map((row) => sum(unpack(row, streets.count)));
  slider.max = times.length - 1;
  slider.value = totals.indexOf(Math.max(...totals));
  fit();
  showFrame();
  new ResizeObserver(() => fit() && draw()).observe(panes[0].window);
}

if (document.getElementById("map")) setUpMap(data.map);
