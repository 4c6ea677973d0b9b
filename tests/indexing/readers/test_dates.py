"""Dates with the day first or the month first."""

import pytest

from mnsearch import Index, InputError, Range


def indexed(folder, dates, index=None):
    rows = "".join(f"{number},ус,{date}\n" for number, date in enumerate(dates, 1))
    (folder / "a.csv").write_text(f"id,text,огноо\n{rows}", "utf-8")
    notices = []
    index = Index(folder / "index", notify=notices.append) if index is None else index
    index.add(folder / "a.csv")
    return index, [notice for notice in notices if "ambiguous" in notice]


def on(index, wanted):
    return [hit.id for hit in index.search(filters={"огноо": wanted}).hits]


@pytest.mark.parametrize(
    "date",
    [
        "5/26/2019",
        "26/05/2019",
        "26-05-2019",
        "05-26-2019",
        "5/26/19 3:04:05 PM",
        "5-26-19",
        "26-May-19",
        "26 May 2019",
    ],
)
def test_a_date_with_one_meaning_needs_no_other(tmp_path, date):
    index, notices = indexed(tmp_path, [date])
    assert (on(index, "2019-05-26"), notices) == (["1"], [])
    assert on(index, Range("2019-05-26 15:00")) == ["1"] * ("PM" in date)


@pytest.mark.parametrize(
    ("others", "meant"),
    [
        (["26/05/2018"], "2019-05-06"),
        (["5/26/2018"], "2019-06-05"),
        (["26-05-2018"], "2019-05-06"),
        (["26-05-2018", "5/26/2018"], "2019-06-05"),
    ],
)
def test_later_values_settle_the_order_and_the_value_stays_as_written(tmp_path, others, meant):
    index, (notice,) = indexed(tmp_path, ["06/05/2019", *others])
    assert "a.csv, line 2: the date 06/05/2019" in notice and meant in notice
    index.reindex()
    assert on(index, meant) == ["1"]
    assert index.get(1) == index.search(filters={"огноо": meant}).hits[0].document
    assert index.get(1) == {"id": "1", "text": "ус", "огноо": "06/05/2019"}
    assert index.columns() == ["id", "text", "огноо"]


@pytest.mark.parametrize("others", [["07/05/2019"], ["26/05/2018", "5/26/2018"]])
def test_a_date_that_nothing_settles_is_named(tmp_path, others):
    index, (notice,) = indexed(tmp_path, ["06/05/2019", *others])
    assert "2019-05-06 or 2019-06-05" in notice
    assert (on(index, 2019), on(index, "06/05/2019")) == ([], ["1"])


@pytest.mark.parametrize("date", ["31/02/2019", "05.26.2019", "2019-26-05", "06-05-19"])
def test_what_only_looks_like_a_date_is_named(tmp_path, date):
    _, (notice,) = indexed(tmp_path, ["2019-05-06", date])
    assert "line 3" in notice and date in notice


def test_a_settled_date_is_found_as_it_is_written(tmp_path):
    index, _ = indexed(tmp_path, ["06/05/2019", "26/05/2019"])
    assert on(index, "06/05/2019") == ["1"]


def test_an_error_among_waiting_rows_is_still_named(tmp_path):
    with pytest.raises(InputError, match="line 3"):
        indexed(tmp_path, ["06/05/2019", "1,2,3"])
