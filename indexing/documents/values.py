"""What a stored value means: a number, a date or a text."""

import re
import unicodedata
from collections.abc import Iterator, Mapping
from datetime import datetime
from decimal import Decimal

Scalar = str | int | float | bool
AFTER = "~"  # After a date's digits, it sorts past every moment of that date.
LONGEST_NUMBER = 60  # or date

_NUMERALS = [
    re.compile(rf"(?P<sign>[-+−]?)(?P<whole>{whole})(?:{point}(?P<part>\d+))?(?P<power>{power})?", re.ASCII)
    for whole, point, power in (
        (r"[1-9]\d{0,2}(?:,\d{3})+", r"\.", ""),
        (r"\d+|(?=\.\d)", "[.,]", r"[eE][-+]\d{1,3}"),
        (r"[1-9]\d{0,2}(?:[ '’]\d{3})+", "[.,]", ""),
        (r"[1-9]\d{0,2}(?:\.\d{3})+", ",", ""),
    )
]
_TIME = (
    r"(?:(?:,? |t)(?P<H>\d\d?):(?P<M>\d\d)(?::(?P<S>\d\d)(?:[.,]\d+)?)?"
    r" ?(?:(?P<half>[ap])m|z|[-+]\d\d(?::?\d\d)?)?)?"
)
_MONTH = r"(?P<m>\d\d?)(?:[- ]?(?:р|д[уү]г[аэ]{2}р))? сар(?:ын (?P<d>\d\d?)(?:-н\w{0,2})?(?: өдөр)?)?"
_DATES = [
    re.compile(rf"(?P<Y>\d{{4}})(?:([-./])(?P<m>\d\d?)(?:\2(?P<d>\d\d?)\.?{_TIME})?)?"),
    re.compile(rf"(?P<d>\d\d?)\.(?P<m>\d\d?)\.(?P<Y>\d{{4}}){_TIME}"),
    re.compile(rf"(?P<Y>\d{{4}}) он(?:ы {_MONTH})?"),
]
# With slashes or hyphens, people put the day first or the month; and a short year, first or last.
DATE_ORDERS = ("dmY", "mdY", "Ymd")
_IN_ANY_ORDER = re.compile(rf"(?P<date>\d\d?([/-])\d\d?\2(?:\d\d){{1,2}}){_TIME}", re.ASCII)
_MONTHS = "january february march april may june july august september october november december".split()  # noqa: SIM905
_MONTH_NUMBERS = {name[:size]: str(n) for n, name in enumerate(_MONTHS, 1) for size in (3, len(name))}
# As a spreadsheet in English exports a date: 26-May-19.
_WITH_NAMED_MONTH = re.compile(
    rf"(?P<d>\d\d?)([-/ ])(?P<m>[a-z]{{3,9}})\2(?P<Y>(?:\d\d){{1,2}}){_TIME}", re.ASCII
)
_LIKE_A_DATE = re.compile(r"\d\d?([-./])\d\d?\1(?:19|20)\d\d|(?:19|20)\d\d([-./])\d\d?\2\d\d?").fullmatch
_FIRST_SHORT_YEAR = 1969  # as POSIX has it


def items(value: object) -> Iterator[Scalar]:
    """A field's values: each item of a list, and none for what is blank."""
    if isinstance(value, str):
        if value.strip():
            yield value
    elif isinstance(value, list):
        for item in value:
            yield from items(item)
    elif isinstance(value, int | float) and value == value:  # NaN is a blank.
        yield value


def leaves(value: object) -> Iterator[object]:
    """What a field's lists and objects hold at any depth, but for nulls."""
    if isinstance(value, list | dict):
        for inner in value.values() if isinstance(value, dict) else value:
            yield from leaves(inner)
    elif value is not None:
        yield value


def folded(value: object) -> str:
    """Without what makes no difference to a value: its case and its spacing."""
    text = unicodedata.normalize("NFC", str(value)).casefold()
    # The space is the only blank that is printable, and splitting a long text is slow.
    return text.strip() if text.isprintable() and "  " not in text else " ".join(text.split())


def _number(text: str) -> int | Decimal | None:
    if text.isascii() and text.isdigit():
        return int(text)
    for numeral in _NUMERALS:
        if found := numeral.fullmatch(text):
            sign, whole = found["sign"].replace("−", "-"), re.sub(r"\D", "", found["whole"])
            return Decimal(f"{sign}0{whole}.{found['part'] or 0}{found['power'] or ''}")
    return None


def _digits(fields: Mapping[str, str | None]) -> str | None:
    """None if there is no such date."""
    parts = [int(part) for name in "YmdHMS" if (part := fields.get(name))]
    if half := fields.get("half"):
        parts[3] = parts[3] % 12 + 12 * (half == "p")
    try:
        datetime(*[*parts, 1, 1][: max(3, len(parts))])  # type: ignore[arg-type]
    except ValueError:
        return None
    return f"{parts[0]:04}" + "".join(f"{part:02}" for part in parts[1:])


def _full_year(year: str) -> str:
    return str(_FIRST_SHORT_YEAR + (int(year) - _FIRST_SHORT_YEAR) % 100) if len(year) == 2 else year


def _by_order(text: str) -> dict[str, str]:
    if not (found := _IN_ANY_ORDER.fullmatch(text)):
        return {}
    dates = {}
    for order in DATE_ORDERS:
        fields = dict(zip(order, re.split("[/-]", found["date"]), strict=True))
        fields["Y"] = _full_year(fields["Y"])
        if len(fields["Y"]) == 4 and (digits := _digits(found.groupdict() | fields)):
            dates[order] = digits
    return dates


def date_digits(text: str) -> str | None:
    for form in _DATES:
        if found := form.fullmatch(text):
            return _digits(found.groupdict())
    if (found := _WITH_NAMED_MONTH.fullmatch(text)) and (month := _MONTH_NUMBERS.get(found["m"])):
        return _digits(found.groupdict() | {"m": month, "Y": _full_year(found["Y"])})
    meanings = set(_by_order(text).values())
    return meanings.pop() if len(meanings) == 1 else None


def iso(digits: str) -> str:
    """201905061030 → 2019-05-06 10:30."""
    pairs = (mark + digits[at : at + 2] for mark, at in zip("-- ::", range(4, len(digits), 2), strict=False))
    return digits[:4] + "".join(pairs)


def dates_by_order(text: str) -> dict[str, str]:
    """For each of `DATE_ORDERS` in which a text such as 06/05/2019 is a date, that date in ISO's form."""
    if "/" not in text and "-" not in text:
        return {}
    return {order: iso(digits) for order, digits in _by_order(" ".join(text.lower().split())).items()}


def is_false_date(text: str) -> bool:
    """Whether it is written as a date is, and is none: 31/02/2019, or 05.26.2019 with the day first."""
    return bool(_LIKE_A_DATE(text)) and not (date_digits(text) or _by_order(text))


def date_shape(text: str) -> str:
    """Dates with one separator tend to come from one hand or program."""
    return "/" if "/" in text else "-"


def number(value: object) -> int | Decimal | None:
    text = folded(value)
    return _number(text) if len(text) <= LONGEST_NUMBER else None


def period(value: object) -> str | None:
    """The digits of a year, a month, a day or a time, as far as it gives them: 201905."""
    return date_digits(folded(value).removesuffix(".0"))


def moment(digits: str) -> str:
    """Where a period begins. A day is its midnight, as spreadsheets have it."""
    return digits + "00000101000000"[len(digits) :]
