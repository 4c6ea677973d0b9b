"""The traditional script on the page, in headless Chromium. The texts are model-written."""

from mnsearch import Index
from tests.mnsearch.web.test_server import serving

MATCH = "ᠬᠠᠤᠯᠢ\u202fᠶᠢᠨ"
DOCUMENTS = [
    {"id": "t", "title": "ᠨᠣᠮ", "text": "ᠨᠣᠮ ᠪᠢᠴᠢᠭ ᠰᠠᠶᠢᠨ᠃ " * 150 + f"{MATCH} ᠲᠥᠰᠦᠯ᠃"},
    {
        "id": "h",
        "title": "ᠪᠢᠴᠢᠭ",
        "text": "".join(f"# ᠮᠠᠯ {n}\n\n{'ᠮᠣᠷᠢ ᠰᠠᠶᠢᠨ᠃ ' * 70}\n\n" for n in range(9)),
    },
    {"id": "c", "title": "Ном", "text": "Хуулийн төсөл."},
]
DIRECTION = "element => getComputedStyle(element).writingMode"


def test_it_runs_down_with_its_marks_and_cyrillic_does_not(browser, tmp_path):
    with Index(tmp_path) as index:
        index.add(DOCUMENTS)
    with serving("--index", tmp_path, "--workers", 1) as client, browser.new_context() as context:
        page = context.new_page()
        page.set_viewport_size({"width": 360, "height": 640})
        page.goto(f"{str(client.base_url).rstrip('/')}/?q=хууль")
        marks = {mark.text_content(): mark.evaluate(DIRECTION) for mark in page.locator("mark").all()}
        assert marks == {MATCH: "vertical-lr", "Хуулийн": "horizontal-tb"}
        with page.expect_navigation():
            page.get_by_role("link", name="ᠨᠣᠮ").click()
        assert page.locator(".text").evaluate(DIRECTION) == "vertical-lr"
        assert 0 <= page.locator("mark").bounding_box()["x"] < 360
        assert page.evaluate("document.documentElement.scrollWidth") <= 360
        page.goto(f"{str(client.base_url).rstrip('/')}/?q=морь")
        assert page.locator(".passage h4").first.evaluate(DIRECTION) == "vertical-lr"
        assert page.evaluate("document.documentElement.scrollWidth") <= 360
