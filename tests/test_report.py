"""The report, in headless Chromium."""

import json
import shutil
from pathlib import Path

import pytest
from conftest import ROOT, SMALL, command_line
from playwright.sync_api import sync_playwright

import holdgym

BROWSER = next(
    filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None
)
pytestmark = pytest.mark.skipif(BROWSER is None, reason="no Chromium or Chrome")

# Counts the pixels that have a hue: axes and labels are grey, so these are data.
COLOURED = """canvas => {
  const pixels = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data;
  let count = 0;
  for (let i = 0; i < pixels.length; i += 4) count += Math.abs(pixels[i] - pixels[i + 2]) > 60;
  return count;
}"""


@pytest.fixture
def visit():
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=BROWSER)
        page = browser.new_page(has_touch=True)
        trouble = []
        page.on("request", lambda r: r.url.startswith(("file:", "data:")) or trouble.append(r.url))
        page.on("pageerror", lambda error: trouble.append(error))
        page.on("console", lambda message: message.type == "error" and trouble.append(message.text))

        def open_report(path, least_pixels=30, pictures=".chart"):
            page.goto(f"file://{path}")
            charts = page.query_selector_all(pictures)
            assert charts
            for chart in charts:
                assert chart.query_selector("canvas").evaluate(COLOURED) > least_pixels
            return page

        yield open_report
        browser.close()
        assert trouble == []


def test_charts_are_drawn_the_slider_works_and_names_stay_text(visit):
    name = "<img src=x onerror=\"document.title='run'\"></script>"
    table = holdgym.compare({"qmp": "qmp", name: "qmp-h:phi=2,rho=10"}, seeds=[1, 2, 3], **SMALL)
    page = visit(table.attrs["report"])
    assert f"with it ({name}) than under the same signals" in page.inner_text("#verdict p")

    def pictures():
        return [c.evaluate("c => c.toDataURL()") for c in page.query_selector_all(".pane canvas")]

    jammed = pictures()
    assert jammed[0] != jammed[1]
    page.fill("#time", "0")
    assert page.inner_text("#clock") == "0.5 min"
    assert pictures()[0] != jammed[0]
    page.hover(".chart canvas")
    assert page.query_selector("img") is None
    assert page.title() != "run"


def test_seeds_that_play_the_same_episode_show_no_interval(visit):
    listed = ROOT / "env/src/test/resources/cityflow/config.json"
    table = holdgym.compare(["fixed", "qmp"], listed, seeds=[1, 2, 3])
    assert table.filter(regex="_(low|high)$").isna().all(axis=None)
    assert table["mean_trip_time_s"].notna().all()
    # On this tiny network, one chart is a single dot.
    page = visit(table.attrs["report"], least_pixels=5)
    assert "±" not in page.inner_text("body")
    points = page.evaluate("data.charts.flatMap(c => c.series).flatMap(s => s.points)")
    assert points
    assert not any("low" in point for point in points)


@pytest.mark.parametrize(
    ("command", "heading"),
    [
        ("run grid --policy qmp-h:phi=2", "Holding"),
        ("train --episodes 48 --seeds 1..2", "Training"),
        ("reproduce C5 --seeds 1..2", "C5."),
    ],
)
def test_every_command_writes_a_report(visit, tmp_path, command, heading):
    command_line(*command.split(), "--out", "out")
    page = visit(tmp_path / "out/report.html")
    assert any(h.inner_text().startswith(heading) for h in page.query_selector_all("h2"))


def test_the_map_shows_prices_where_a_policy_has_them(visit):
    table = holdgym.compare(["qmp", "qmp+route"], seeds=[1, 2], **SMALL)
    page = visit(table.attrs["report"])
    assert "φ over time" not in page.inner_text("body")
    page.select_option("#colour", "price")
    unpriced, priced = (c.evaluate(COLOURED) for c in page.query_selector_all(".pane canvas"))
    assert unpriced == 0 < priced


WEST = "<b>west</b>"

# For each chart, the texts on its canvas, and those of them that are cut off or overlap another.
LABELS = """elements => elements.map(element => {
  const chart = echarts.getInstanceByDom(element);
  const spans = chart.getZr().storage.getDisplayList(true).filter(e => e.type === "tspan");
  const boxes = spans.map(span => {
    const box = span.getBoundingRect().clone();
    box.applyTransform(span.getComputedTransform());
    return box;
  });
  const outside = b => b.x < -1 || b.x + b.width > chart.getWidth() + 1
    || b.y < -1 || b.y + b.height > chart.getHeight() + 1;
  const texts = spans.map(span => span.style.text);
  const hit = i => boxes.some((other, k) => k !== i && other.intersect(boxes[i]));
  return { text: texts.join(""), bad: texts.filter((_, i) => outside(boxes[i]) || hit(i)) };
})"""


def test_long_names_and_large_numbers_fit_the_charts_in_any_window(visit):
    names = [f"qmp+threshold:phi={phi},tau=600,rho=10/{'long' * 9}" for phi in (2, 3)]
    policies = {names[0]: "qmp", names[1]: "qmp-h:phi=2,rho=10"}
    report = Path(holdgym.compare(policies, seeds=[1, 2], **SMALL).attrs["report"])
    start, tag, rest = report.read_text().partition('<script id="data" type="application/json">')
    text, end, rest = rest.partition("</script>")
    data = json.loads(text)
    for point in (p for c in data["charts"] for s in c["series"] for p in s["points"]):
        point.update({key: 1000 * point[key] for key in ("y", "low", "high") if key in point})
    report.write_text(start + tag + json.dumps(data) + end + rest)
    page = visit(report)
    for width in (1280, 340):
        page.set_viewport_size({"width": width, "height": 800})
        page.wait_for_function(
            "() => [...document.querySelectorAll('.chart')]"
            ".every(c => c.querySelector('canvas').clientWidth === c.clientWidth)"
        )
        charts = page.eval_on_selector_all(".chart", LABELS)
        assert [label for chart in charts for label in chart["bad"]] == []
        assert any(all(name in chart["text"] for name in names) for chart in charts)
        assert page.evaluate("document.documentElement.scrollWidth") <= width
        for plot in page.query_selector_all(".plot"):
            title, chart, _ = (part.bounding_box() for part in plot.query_selector_all("> *"))
            assert title["x"] + title["width"] <= chart["x"] + 0.5


def test_the_map_follows_bends_and_can_be_explored(visit):
    # A street that goes 500 m north, 1,000 m east and 500 m south, and its way back.
    bends = [[0, 500], [1000, 500]]
    scenario = {
        "format_version": 2,
        "horizon_s": 400,
        "network": {
            "nodes": [{"id": "a", "x_m": 0, "y_m": 0}, {"id": "b", "x_m": 1000, "y_m": 0}],
            "links": [
                {"id": "east", "from": "a", "to": "b", "length_m": 2000, "bends_m": bends},
                {"id": WEST, "from": "b", "to": "a", "length_m": 2000, "bends_m": bends[::-1]},
            ],
        },
        "demand": {
            "pattern": "listed",
            "synthetic": True,
            "flows": [{"route": ["east"], "trips_per_h": 1000, "arrivals": "even", "end_s": 300}],
        },
        "parking": {"layout": "listed", "lots": [{"id": "yard", "links": ["east"], "capacity": 7}]},
    }
    Path("bent.json").write_text(json.dumps(scenario))
    page = visit(holdgym.compare(["fixed"], "bent.json", seeds=[1]).attrs["report"], 5)
    assert "made up" in page.inner_text("#warnings")
    window = page.locator(".window")
    window.scroll_into_view_if_needed()
    box = window.bounding_box()
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2

    def scale():
        """Pixels to a metre, by the scale bar."""
        number, unit = page.inner_text(".bar").split()
        metres = float(number) * {"m": 1, "km": 1000}[unit]
        return page.locator(".bar").bounding_box()["width"] / metres

    def tip(at_x, at_y):
        page.mouse.move(at_x, at_y)
        return page.inner_text(".tip").split("\n") if page.is_visible(".tip") else None

    whole = scale()
    top = y - 250 * whole
    # A vehicle every 3.6 s at 13.89 m/s is 20 a kilometre. Driving east, the right is south.
    assert tip(x - 100, top + 3) == ["east", "20 veh/lane-km"]
    assert tip(x - 100, top - 3) == [WEST, "0 veh/lane-km"]
    assert tip(x, top) == ["Car park yard", "vehicles: 0; 0 % of 7 places taken"]
    assert tip(x, y + 250 * whole) is None

    page.mouse.move(x, top)
    page.mouse.wheel(0, -120)
    page.wait_for_selector(".tip", state="hidden")
    assert scale() == pytest.approx(1.6 * whole, rel=0.01)
    assert tip(x + 1, top)[0] == "Car park yard"
    page.mouse.down()
    page.mouse.move(x + 51, top + 90)
    page.mouse.up()
    assert tip(x + 50, top + 90)[0] == "Car park yard"
    page.keyboard.press("ArrowRight")
    assert tip(x - 10, top + 90)[0] == "Car park yard"
    page.keyboard.press("0")
    assert tip(x, top)[0] == "Car park yard"

    touch = page.context.new_cdp_session(page)
    for kind, gap in [("touchStart", 50), ("touchMove", 75), ("touchMove", 100), ("touchEnd", 0)]:
        fingers = [{"x": x + side * gap, "y": y} for side in (-1, 1) if gap]
        touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": fingers})
    assert scale() == pytest.approx(2 * whole, rel=0.01)
    page.click("#zoom-out")
    assert scale() == pytest.approx(2 / 1.6 * whole, rel=0.01)
    page.click("#zoom-reset")
    assert scale() == whole


def test_the_map_of_an_import_shows_zones_and_car_parks_with_names_as_text(visit, tmp_path):
    name = "<img src=x onerror=\"document.title='run'\"></script>"
    nodes = [{"id": n, "x_m": x, "y_m": 0} for n, x in (("a", 0), ("b", 500), ("c", 1000))]
    links = [{"id": a + b, "from": a, "to": b, "length_m": 500} for a, b in ("ab", "bc")]
    scenario = {
        "format_version": 3,
        "network": {"nodes": nodes, "links": links, "movements": [{"from": "ab", "to": "bc"}]},
        "demand": {"zones": [{"id": name, "links": ["ab"]}]},
        "parking": {"layout": "listed", "lots": [{"id": name, "links": ["bc"], "capacity": 40}]},
    }
    Path("line.json").write_text(json.dumps(scenario))
    read = command_line("import", "line.json", "--out=read.json", settings={})
    assert [read[key] for key in ("links", "zones", "lots", "places")] == [2, 1, 1, 40]

    page = visit(tmp_path / "read.map.html", pictures=".pane")
    page.query_selector(".window").evaluate("window => window.scrollIntoView()")
    box = page.query_selector(".window").bounding_box()

    def tip_at(share):
        x = box["x"] + 26 + share * (box["width"] - 52)
        page.mouse.move(x, box["y"] + box["height"] / 2)
        return page.inner_text(".tip")

    assert tip_at(0.1) == f"ab\nzone {name}"
    assert tip_at(0.75) == f"Car park {name}\n40 places"
    assert page.title() == "The import of unnamed"
