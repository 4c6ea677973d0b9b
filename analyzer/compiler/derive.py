"""The sections by which the lemmatizer predicts nouns: compound names, and nouns from verbs."""

from collections.abc import Iterator

from analyzer.compiler import generate, tables
from analyzer.model import Sections, behaviour_bits
from analyzer.morphology.entries import pack


def _bits(cell: str) -> int:
    return behaviour_bits(cell.strip("-").split())


def derived_forms(verb: str, behaviours: int, row: dict[str, str]) -> Iterator[str]:
    harmony = tables.harmony_of(verb)
    for spelling in tables.spellings("verb", row["joins"]):
        suits = (
            not behaviour_bits(spelling.needs) & ~behaviours
            and not behaviour_bits(spelling.avoids) & behaviours
        )
        if spelling.cost == 0 and suits and (stem := generate.stem_of(verb, spelling, harmony)):
            yield stem + harmony.spell(spelling.form.after + row["form"][spelling.clips :])


def _derivations() -> Iterator[str]:
    """Each suffix as the end of the noun, and the end of the infinitive that stands in its place."""
    for row in tables.rows("derivations.tsv"):
        entry = pack(int(row["cost"]), _bits(row["behaviour"]))
        least = tables.costs()["frequent-verb"] if row["frequent"] == "no" else 0
        for spelling in tables.spellings("verb", row["joins"]):
            lemma, form = spelling.lemma, spelling.form
            for harmony in tables.harmonies() if spelling.cost == 0 else ():
                suffix = form.after + row["form"][spelling.clips :]
                for last in lemma.sets[-1] if lemma.inside or form.inside else [""]:
                    noun, verb = form.inside + last + suffix, lemma.inside + last + lemma.after
                    yield f"{harmony.spell(noun)}\t{harmony.spell(verb)}\t{entry}\t{least}"


def name_elements() -> tuple[list[str], dict[str, int]]:
    """Those that can begin a name; and those that can end one, with their behaviours."""
    rows = list(tables.rows("names.tsv"))
    lasts = {row["element"]: _bits(row["behaviour"]) for row in rows if row["place"] != "first"}
    for element in lasts:
        if element + "н" in lasts:  # Of чулуу and чулуун, a name that shows the н has the second.
            lasts[element] &= ~_bits("n")
    return [row["element"] for row in rows if row["place"] != "last"], lasts


def sections() -> Sections:
    (firsts, lasts), half = name_elements(), tables.costs()["name"] // 2
    return {
        "derivations": sorted(set(_derivations())),
        "name-firsts": [f"{element}\t{half}" for element in firsts],
        "name-lasts": [f"{element}\t{pack(half, bits | _bits('loan'))}" for element, bits in lasts.items()],
    }
