"""A draft as the editor's script holds it, and what a person does on the plan."""

import json
import re

from playwright.sync_api import expect

FULL_DISK = """
import errno, pathlib
write = pathlib.Path.write_bytes
def write_bytes(path, content):
    if not pathlib.Path({flag!r}).exists():
        return write(path, content)
    write(path, content[: len(content) // 2])
    raise OSError(errno.ENOSPC, "No space left on device")
pathlib.Path.write_bytes = write_bytes
"""
"""A server's prelude. While the file `flag` exists, each write stops halfway for lack of space."""

MOMENTS = ["killed while writing", "killed before answering"]
KILLED = """
import os, pathlib
write, replace = pathlib.Path.write_bytes, pathlib.Path.replace
def write_bytes(path, content):
    if b"killed while writing" in content:
        write(path, content[: len(content) // 2])
        os._exit(9)
    return write(path, content)
def replace_file(path, target):
    replace(path, target)
    if b"killed before answering" in target.read_bytes():
        os._exit(9)
pathlib.Path.write_bytes, pathlib.Path.replace = write_bytes, replace_file
"""
"""A server's prelude. It dies when it saves a file that names one of the `MOMENTS`."""

ANSWERS = {
    "preset": "mexico_city_b",
    "building.use": "single_family",
    "building.group": "B",
    "building.dwellings": "1",
    "building.design_life": "50",
    "masonry.0.preset": "hollow_block",
    "masonry.0.fp": "75",
    "masonry.0.mortar.preset": "type_I",
    "masonry.0.unit_weight": "1200",
    "ties.0.preset": "tied_15x15",
    "ties.1.preset": "tied_15x15",
    "storeys.0.height": "2.7",
    "walls.0.system": "confined",
    "walls.0.masonry": "B1",
    "walls.0.tie_column": "K1",
    "walls.0.bond_beam": "D1",
    "walls.0.height": "2.5",
    "walls.0.openings.0.framed": "true",
    "seismic.preset": "confined_hollow",
    "seismic.R": "2",
    "seismic.coefficient": "0.1",
    "floors.system": "solid_slab",
    "slabs.0.preset": "flat_roof",
    "slabs.0.spans": "both",
    "slabs.0.thickness": "10",
    "slabs.0.dead": "400",
    "analysis.concrete_modulus": "113000",
}
"""By the names of their boxes: all that the NTCM asks of a house of one storey."""


class OpenDraft:
    def __init__(self, client, address):
        self.client, self.base = client, address.partition("edit?")[0]
        page = client.get(address).raise_for_status().text
        self.given = json.loads(re.search(r'id="given">(.*?)</script>', page, re.S)[1])
        self.project, self.revision = self.given["project"], self.given["revision"]

    @classmethod
    def of(cls, client, project=None):
        """A copy of a project, or a draft from nothing."""
        opened = project and client.post("/upload?file=casa.json", json=project).json()["go"]
        start = client.post("/plan", params={"of": opened.split("/")[2] if opened else ""})
        return cls(client, start.json()["go"])

    def reopened(self, client=None):
        return OpenDraft(client or self.client, self.base + "edit?")

    def save(self):
        sent = {"project": self.project, "underlays": self.given["underlays"]}
        answer = self.client.post(f"{self.base}save?revision={self.revision}", json=sent)
        if answer.is_success:
            self.revision = answer.json()["revision"]
        return answer

    def verdict(self, **query):
        query |= {"revision": self.revision}
        return self.client.get(self.base + "verdict", params=query).raise_for_status().json()


def on_screen(page, x, y):
    """Where a point of the plan, in metres, is in the window."""
    return page.evaluate(
        """async (point) => {
          const { viewport } = await import("/editor/canvas.js");
          const { METRE } = await import("/editor/store.js");
          const { left, top } = viewport.element.getBoundingClientRect();
          const [x, y] = viewport.toScreen(point.map((metres) => metres * METRE));
          return [left + x, top + y];
        }""",
        [x, y],
    )


def click(page, *points):
    """Each a little off its point, as a hand would."""
    for point in points:
        x, y = on_screen(page, *point)
        page.mouse.click(x + 1, y - 1)


def drag(page, start, end):
    page.mouse.move(*on_screen(page, *start))
    page.mouse.down()
    page.mouse.move(*on_screen(page, *end), steps=3)
    page.mouse.up()


def checked(page):
    """Waits until the verdict is that of the plan on the screen."""
    expect(page.locator("#editor:not([data-stale])")).to_be_visible()


def fill(page, name, value):
    box = page.locator(f'#sheet [name="{name}"]')
    if box.evaluate("box => box.tagName") == "SELECT":
        box.select_option(value)
    else:
        box.fill(value)
        box.press("Tab")


def on_disk(page, folder):
    """The project as the server has saved it."""
    checked(page)
    return json.loads((folder / "plans" / page.url.split("/")[4] / "project.json").read_bytes())


def answer(page, answers):
    Hand(page).answer(answers)


def box_of(locator):
    """Where a shape is once it is drawn. A redraw may replace it between finding and measuring."""
    for _ in range(100):
        locator.page.evaluate("() => new Promise((drawn) => requestAnimationFrame(drawn))")
        if box := locator.bounding_box():
            return box
    raise AssertionError(f"{locator} is never drawn")


class Hand:
    """A person at the workbench, whose actions are counted.

    A click, a drag, a key and a dropped file are one action each. A box is two: reaching it, and
    typing its value with the key that ends it. So is a menu: opening it, and choosing.
    """

    def __init__(self, page):
        self.page, self.actions = page, 0

    def drop(self, file):
        self.actions += 1
        self.page.set_input_files("[type=file]", file)

    def click(self, selector):
        self.actions += 1
        self.page.click(selector)

    def click_inside(self, selector):
        self.actions += 1
        box = box_of(self.page.locator(selector).first)
        self.page.mouse.click(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)

    def point(self, *points):
        self.actions += len(points)
        click(self.page, *points)

    def press(self, key):
        self.actions += 1
        self.page.keyboard.press(key)

    def choose(self, selector, value):
        self.actions += 2
        self.page.select_option(selector, value)

    def fill(self, name, value):
        self.actions += 2
        fill(self.page, name, value)

    def answer(self, answers):
        """Fills in the list of missing data, presets first, until it asks nothing more."""
        if self.page.get_attribute("#tab-verdict", "aria-pressed") != "true":
            self.click("#tab-verdict")
        while True:
            checked(self.page)
            expect(self.page.locator("#missing[aria-busy=true]")).to_have_count(0)
            boxes = self.page.locator("#missing [name]")
            empty = boxes.evaluate_all("boxes => boxes.filter((b) => !b.value).map((b) => b.name)")
            if not (known := [name for name in answers if name in empty]):
                assert all(name.endswith("preset") for name in empty), empty
                return
            for name in known:
                self.fill(name, answers[name])
