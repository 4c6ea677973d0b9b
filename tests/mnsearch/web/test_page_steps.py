"""What a visitor does step by step, in headless Chromium: opening a match, and working the form."""

import shutil
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from tests.mnsearch.web.conftest import MARKUP, SHOWN
from tests.mnsearch.web.test_server import serving

PHONE = {"viewport": {"width": 360, "height": 640}}
EITHER_WAY = pytest.mark.parametrize(
    "device", [{}, PHONE | {"java_script_enabled": False}], ids=["desk", "phone without JavaScript"]
)


@pytest.fixture(scope="module")
def address(library):
    synonyms = library.parent / "synonyms.txt"
    with serving(
        "--index", library, "--show-columns", SHOWN, "--synonyms", synonyms, "--workers", 1
    ) as client:
        yield str(client.base_url).rstrip("/") + "/"


@pytest.fixture
def visit(browser, address):
    """No page may log anything, throw, open a dialog, or end wider than its window."""
    complaints, pages = [], []

    def open_page(query, **device):
        pages.append(page := browser.new_context(locale="en-GB", **device).new_page())
        page.on("console", lambda message: complaints.append(message.text))
        page.on("pageerror", lambda error: complaints.append(str(error)))
        page.on("dialog", lambda dialog: (complaints.append(dialog.message), dialog.dismiss()))
        page.goto(f"{address}?{urlencode({'q': query})}")
        return page

    yield open_page
    for page in pages:
        assert page.evaluate("document.documentElement.scrollWidth") <= page.viewport_size["width"]
        page.context.close()
    assert not complaints


def submit(page, button="Search"):
    with page.expect_navigation():
        page.get_by_role("button", name=button, exact=True).click()


def is_at(page, number, total):
    expect(page.locator(".steps:visible b")).to_have_text(f"Match {number} of {total}")
    expect(page.locator(f"#match-{number}")).to_be_in_viewport(ratio=1)


@EITHER_WAY
def test_a_hit_opens_at_its_best_passage_and_steps_between_matches(visit, device):
    page = visit("малчин төлбөр", **device)
    expect(page.locator(".passage h4").first).to_contain_text("17 дугаар зүйл")
    expect(page.locator(".passage p").first).not_to_contain_text("17 дугаар зүйл")
    expect(page.locator(".passage").first.locator("mark")).to_have_text(["Малчин", "төлбөрийг"])
    page.locator("#results h3 a").first.click()
    is_at(page, 2, 4)
    for way, number in ("Next", 3), ("Next", 4), ("Previous", 3), ("Previous", 2), ("Previous", 1):
        page.get_by_role("link", name=way).click()
        is_at(page, number, 4)
    expect(page.get_by_role("link", name="Previous")).to_have_count(0)


def test_each_passage_opens_at_its_own_match_and_stays_text(visit):
    page = visit("малчин")
    expect(page.locator(".passage", has_text="28 дугаар")).to_contain_text(MARKUP)
    page.get_by_role("link", name="28 дугаар").click()
    is_at(page, 3, 3)
    page.get_by_role("link", name="Previous").click()
    page.keyboard.press("Enter")
    is_at(page, 1, 3)
    expect(page.locator("main img")).to_have_count(0)
    page.go_back()
    expect(page.locator(".passage")).to_have_count(3)


@pytest.mark.parametrize(
    ("query", "number", "total"), [("сарлаг сүү", 2, 2), ("адуу дэл", 2, 2), ('"цэвэр ус"', 1, 1)]
)
def test_markup_a_snippet_and_a_phrase_open_at_the_match(visit, query, number, total):
    page = visit(query)
    page.locator("#results h3 a").first.click()
    is_at(page, number, total)


def test_the_language_is_remembered(visit, address):
    page = visit("ус", java_script_enabled=False)
    for name, code in ("Монгол", "mn"), ("English", "en"):
        page.get_by_role("link", name=name, exact=True).click()
        page.goto(address)
        expect(page.locator("html")).to_have_attribute("lang", code)


@EITHER_WAY
def test_search_instead_holds_for_one_query(visit, device):
    page = visit("malchin", **device)
    page.get_by_role("link", name="search for malchin instead").click()
    submit(page)
    expect(page.get_by_text("Searched for")).to_have_count(0)
    page.get_by_role("searchbox").fill("sarlag")
    submit(page)
    expect(page.locator(".read").first).to_contain_text("Searched for сарлаг")
    page.get_by_text("Options").click()
    page.get_by_label("Only as typed").check()
    submit(page)
    page.get_by_role("searchbox").fill("malchin")
    submit(page)
    expect(page.get_by_label("Only as typed")).to_be_checked()


@EITHER_WAY
def test_back_gives_the_form_of_those_results(visit, device):
    page = visit("хууль", **device)
    page.get_by_text("Filter and sort").click()
    page.get_by_label("2001").check()
    page.get_by_role("searchbox").fill("хууль 13")
    submit(page)
    page.go_back()
    expect(page.locator(".total")).to_have_text("120 results")
    expect(page.get_by_role("searchbox")).to_have_value("хууль")
    expect(page.get_by_label("2001")).not_to_be_checked()


def test_back_resets_a_form_that_the_browser_kept_in_memory(browser, address):
    """Playwright turns that cache off and cannot follow a page out of it, so this asks Chromium itself."""
    with browser.browser_type.launch(
        executable_path=shutil.which("chromium") or shutil.which("chromium-browser"),
        args=["--disable-gpu", "--disable-background-networking", "--disable-component-update"],
        ignore_default_args=["--disable-back-forward-cache"],
    ) as caching:
        page = caching.new_page(locale="en-GB")
        page.goto(f"{address}?q=ус")
        page.evaluate("void (window.shown = new Promise(done => addEventListener('pageshow', done)))")
        page.get_by_role("searchbox").fill("адуу")
        submit(page)
        session = page.context.new_cdp_session(page)
        page.evaluate("history.back()")
        asked = {"expression": "window.shown?.then(() => document.forms[0].q.value)", "awaitPromise": True}
        for _ in range(100):
            page.wait_for_timeout(100)
            if value := session.send("Runtime.evaluate", asked)["result"].get("value"):
                break
        assert value == "ус"


def test_a_match_in_a_hidden_column_says_so(visit):
    page = visit("шифрлэсэн")
    expect(page.locator("#results li").first).to_contain_text("matches in a column that is not shown")
    expect(page.locator("#results")).not_to_contain_text("шифрлэсэн")
    expect(visit("малчин").get_by_text("not shown")).to_have_count(0)


def test_a_completion_closes_its_phrase_and_the_list_itself_is_none(visit):
    page = visit("ус")
    page.get_by_role("searchbox").fill('"гүний ус" "цэвэр усн')
    expect(option := page.get_by_role("option").first).to_have_text('"гүний ус" "цэвэр усны"')
    page.locator("#suggestions").dispatch_event("mousedown")
    expect(option).to_be_visible()
    page.get_by_role("searchbox").fill("«цэвэр усн")
    page.get_by_role("option", name="«цэвэр усны»").click()
    expect(page.locator(".analysis li").last).to_contain_text("phrase")


def test_the_notice_names_what_else_was_searched(visit):
    page = visit("морь")
    expect(page.locator(".read").first).to_have_text("Also searched for адуу; search only for морь")
    page.get_by_role("link", name="search only for").click()
    expect(page.locator(".total")).to_have_text("0 results")


def test_hits_that_share_only_letters_are_behind_a_link(visit):
    page = visit("хуулга", java_script_enabled=False)
    expect(page.locator("#results bdi")).to_have_text(["letters"])
    expect(page.locator(".pager")).to_have_count(0)
    page.get_by_role("link", name="Show them too").click()
    expect(page.locator("#results .badge")).to_have_count(9)
    page.get_by_role("link", name="Leave them out").click()
    expect(page.locator("#results li")).to_have_count(1)
    expect(visit("хуульчид").locator("#results li")).to_have_count(10)


@EITHER_WAY
def test_every_value_of_the_useful_columns_is_in_reach_and_one_link_clears_them(visit, device):
    page = visit("хууль", **device)
    page.get_by_text("Filter and sort").click()
    expect(page.locator("legend")).to_have_text(["он", "сум"])
    expect(apply := page.get_by_role("button", name="Apply")).to_be_in_viewport(ratio=1)
    page.get_by_role("group", name="он", exact=True).get_by_text("4 more").click()
    page.get_by_label("2011").check()
    page.get_by_role("group", name="сум").get_by_label("Other").fill("сум 95")
    expect(apply).to_be_in_viewport(ratio=1)
    submit(page, "Apply")
    expect(page.locator("#results bdi")).to_have_text(["row-95"])
    expect(page.get_by_label("2011")).to_be_visible()
    page.get_by_role("link", name="Clear all filters").click()
    expect(page.locator(".total")).to_have_text("120 results")


@EITHER_WAY
def test_a_bad_bound_is_marked_in_the_form_as_it_was(visit, device):
    page = visit("хууль", **device)
    page.get_by_text("Filter and sort").click()
    page.get_by_label("2001").check()
    page.get_by_label("From").fill("20x9")
    submit(page, "Apply")
    expect(page.get_by_label("2001")).to_be_checked()
    expect(page.locator("[aria-invalid]")).to_have_value("20x9")
    expect(page.locator("[aria-invalid]")).to_be_in_viewport()
    expect(page.get_by_role("alert")).to_contain_text("a bound is a number")
    expect(page.locator(".total")).to_have_text("10 results")
