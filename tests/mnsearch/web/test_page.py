"""The page in headless Chromium, from a real `mnsearch serve`."""

import json
from html import escape

import pytest
from playwright.sync_api import expect

from tests.mnsearch.web.test_server import serving

MARKUP = "\"'><img src=x onerror=alert(1)><script>alert(2)</script>{{ 7 * 7 }}&lt"
DOCUMENTS = [
    *(
        {"id": f"form-{n}", "title": f"Хуулийн төсөл {n}", "text": "Үндсэн хуулиар баталсан.", "он": 2010 + n}
        for n in range(11)
    ),
    {"id": "exact", "title": "Хууль", "text": "Хууль бол хууль.", "төрөл": MARKUP},
    # Tags are taken out of a field, so these reach the page as entities.
    {"id": MARKUP, "title": f"Тэмээ {escape(MARKUP)}", "text": f"Оршил\f{escape(MARKUP)} тэмээний ноос"},
    {"id": "x" * 200, "title": "Хууль " + "ө" * 200},
]


@pytest.fixture(scope="module")
def address(run, tmp_path_factory):
    folder = tmp_path_factory.mktemp("page")
    (folder / "documents.jsonl").write_text("\n".join(map(json.dumps, DOCUMENTS)))
    run("mnsearch", "index", folder / "documents.jsonl", "--index", folder / "index")
    with serving("--index", folder / "index", "--show-columns", "он,төрөл") as client:
        yield str(client.base_url).rstrip("/") + "/"


@pytest.fixture
def visit(browser, address):
    """Searches from the front page. No page may log an error, open a dialog or ask another site."""
    requests, complaints = [], []

    def open_page(query, **options):
        page = browser.new_page(**{"locale": "en-GB"} | options)
        page.on("request", lambda request: requests.append(request.url))
        page.on("console", lambda message: complaints.append(message.text))
        page.on("pageerror", lambda error: complaints.append(str(error)))
        page.on("dialog", lambda dialog: (complaints.append(dialog.message), dialog.dismiss()))
        page.goto(address)
        page.get_by_role("searchbox").fill(query)
        page.keyboard.press("Enter")
        page.wait_for_url("**/?q=*")
        return page

    yield open_page
    for context in browser.contexts:
        context.close()
    assert not complaints and all(url.startswith(address) for url in requests)


def columns(page):
    page.get_by_role("switch").click()
    page.wait_for_url("**compare=1")
    return (page.locator(name).bounding_box() for name in ("#stemmed", "#exact"))


def test_search_compare_and_page_without_javascript(visit):
    page = visit("хууль", java_script_enabled=False)
    expect(page.locator(".total")).to_have_text("13 results")
    assert {"Хуулийн", "хуулиар"} < set(page.locator("mark").all_inner_texts())
    left, right = columns(page)
    assert left["y"] == right["y"] and left["x"] + left["width"] < right["x"]
    expect(page.locator(".gain")).to_contain_text("Stemming added 11 results.")
    expect(page.locator("#exact li")).to_have_count(2)
    added = page.locator(".added bdi").all_inner_texts()
    page.get_by_role("link", name="Next").click()
    expect(page.locator("#stemmed li")).to_have_count(3)
    assert sorted(added + page.locator(".added bdi").all_inner_texts()) == sorted(
        d["id"] for d in DOCUMENTS[:11]
    )
    page.get_by_role("switch", checked=True).click()
    expect(page.locator("#results li")).to_have_count(3)


def test_the_analysis_and_the_languages(visit):
    page = visit('"хуулийн төслөөр"', locale="mn-MN")
    expect(page.locator("html")).to_have_attribute("lang", "mn")
    expect(page.locator(".analysis li")).to_have_text(
        ["хуулийн → хууль", "төслөөр → төсөл", "холбоо үг “хуулийн төслөөр” → хууль төсөл"]
    )
    page.get_by_role("link", name="English").click()
    expect(page.locator(".total")).to_have_text("11 results")
    page.get_by_role("searchbox").fill("ямаа")
    page.get_by_role("button", name="Search").click()
    expect(page.locator(".empty")).to_have_text("Nothing was found.")


def test_markup_stays_text(visit):
    page = visit(f'тэмээ {MARKUP}"')
    list(columns(page))
    expect(page.get_by_role("searchbox")).to_have_value(f'тэмээ {MARKUP}"')
    expect(page.locator("#stemmed h3")).to_have_text(f"Тэмээ {MARKUP}")
    expect(page.locator("#stemmed bdi")).to_have_text(MARKUP)
    expect(page.locator("#stemmed h3 + p")).to_contain_text("<script>alert(2)</script>")
    expect(page.locator("main img, body script")).to_have_count(0)


def test_a_phone_in_the_dark(visit):
    page = visit(
        "хууль " + "ү" * 100, viewport={"width": 360, "height": 640}, color_scheme="dark", locale="mn"
    )
    upper, lower = columns(page)
    assert upper["x"] == lower["x"] and upper["y"] + upper["height"] < lower["y"]
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    expect(page.locator("body")).to_have_css("background-color", "rgb(18, 21, 27)")


def test_a_latin_query_says_what_was_searched_for(visit):
    page = visit("huuliin tusul", java_script_enabled=False)
    expect(page.locator(".read").first).to_have_text(
        "Searched for хуулийн төсөл; search for huuliin tusul instead"
    )
    expect(page.locator("#results mark").first).to_have_text("Хуулийн")
    page.get_by_role("link", name="search for huuliin tusul instead").click()
    expect(page.get_by_label("Only as typed")).to_be_checked()
    expect(page.get_by_text("Searched for")).to_have_count(0)


def test_the_options_narrow_a_search_without_javascript(visit):
    page = visit("хууль тэмээ", java_script_enabled=False)
    page.get_by_text("Options").click()
    page.get_by_label("Without the words").fill("төслийн тэмээ")
    page.get_by_role("button", name="Search", exact=True).click()
    expect(page.locator(".total")).to_have_text("2 results")
    page.get_by_label("All words").check()
    page.get_by_role("button", name="Search", exact=True).click()
    expect(page.locator(".total")).to_have_text("0 results")


def test_suggestions_complete_a_word_in_either_script(visit):
    page = visit("хууль")
    page.get_by_role("searchbox").fill("teme")
    expect(page.get_by_role("option").first).to_contain_text("тэмээ")
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(page.locator("#results h3")).to_contain_text("Тэмээ")


PHONE = {"viewport": {"width": 360, "height": 640}, "java_script_enabled": False}


def test_a_hit_opens_at_its_page_on_a_phone(visit):
    page = visit("ноосны", **PHONE)
    page.locator("#results h3 a").first.click()
    expect(page.locator("#page-2 + .text .match")).to_be_in_viewport()
    expect(page.locator(".steps:visible b")).to_have_text("Match 1 of 1")
    expect(page.locator("article mark")).to_have_text("ноос")
    expect(page.locator("article dd")).to_have_text(MARKUP)
    expect(page.locator("main img, body script")).to_have_count(0)
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    page.get_by_role("link", name="Монгол").click()
    page.get_by_role("link", name="Илэрц рүү буцах").click()
    expect(page.get_by_role("searchbox")).to_have_value("ноосны")


def test_filters_and_sorting_on_a_phone(visit):
    page = visit("хууль", **PHONE)
    page.get_by_text("Filter and sort").click()
    page.get_by_label("From").fill("2018")
    page.get_by_label("Order").select_option("-он")
    page.get_by_role("button", name="Apply").click()
    expect(page.locator("#results bdi")).to_have_text(["form-10", "form-9", "form-8"])
    page.get_by_label("From").fill("")
    page.get_by_role("button", name="Apply").click()
    page.get_by_label("onerror").check()
    page.get_by_role("button", name="Apply").click()
    expect(page.locator("#results bdi")).to_have_text(["exact"])
    expect(page.get_by_label("onerror")).to_be_checked()
    assert page.evaluate("document.documentElement.scrollWidth") == 360
