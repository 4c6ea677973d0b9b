"""Every public set that our figures use. A commit is as long as it was recorded."""

from qrels.datasets.convert import handbook, lemmas, num, texts, treebank
from qrels.datasets.dataset import Dataset
from qrels.datasets.download import Download

NUM_FILES = Download(
    "GaiaPizzuti/KGE-project@993f3610ef49de07fffec62326119bc3fc137bce",
    "Phase 2 - Information Gathering/NUM",
    {
        "project-overview.json": "c9fbb6c863b25cecb793d4f267725cb1f1e18bb2017fe6a7854c115e35271477",
        "project-keywords.json": "352d6a645cf05b1a72a95557ce7e9cc4bb3af8b0c3cc5bb6e5a2d338115b003f",
    },
    setting="MNSEARCH_NUM_URL",
)
_HANDBOOK = Download(
    "luperbot/freebsd-doc@fb24ac0", "mn_MN.UTF-8/books/handbook", dict.fromkeys(handbook.FILES.values())
)
_UNIMORPH = Download("unimorph/khk@c062afd", "", {"khk": None})
_SIGMORPHON = Download(
    "sigmorphon/2022SegmentationST@ac161e1",
    "data",
    {f"mon.sentence.{split}.tsv": None for split in ("train", "dev", "test.gold")},
)
_GSD = Download(
    "UniversalDependencies/UD_Japanese-GSD@7bc20119f476b552635e0640644e577b6fd3606b",
    "",
    {"ja_gsd-ud-dev.conllu": None},
)
_TESSERACT = Download("tesseract-ocr/langdata_lstm@07930fd", "mon", {"mon.wordlist": None})
_VOICE = Download("mozilla/voice-web@e0bfbc4", "server/data/mn", {"sentence-collector.txt": None})
_WIKIPEDIA = "ku-nlp/WikipediaAnnotatedCorpus@7d87af5ebb4ddb5aca5b6b99f00d66cfa239c570"
_JMDICT = "JMdict, in jamdict-data 1.5"
_UNTRIED = "its path and its converter have not been tried on the original"
_BY_RULE = "its converter, which follows the recorded rules, has not been tried on the original"

_ALL = (
    Dataset(
        "num",
        "656 research abstracts of the National University of Mongolia, with keywords",
        NUM_FILES.origin,
        "CC BY-SA 4.0 (abstracts); the keywords lie in an Apache-2.0 repository",
        "collections/num",
        "57a692d3aa2bf977cb48682da7b0bc920ad36336d5a8f2659444168719000382",
        NUM_FILES,
        num.collection,
        parts=("documents.jsonl",),
    ),
    Dataset(
        "freebsd",
        "1,207 sections of the Mongolian FreeBSD Handbook, with 481 index terms as topics",
        _HANDBOOK.origin,
        "FreeBSD Documentation License",
        "collections/freebsd",
        "cd56a623279098f55bd94f7b584a6209e76ead23dfa3b6161142e45b83b75549",
        _HANDBOOK,
        handbook.collection,
        "its first conversion is not recorded, so expect a similar set and not the same",
        parts=("documents.jsonl", "topics.tsv", "qrels.txt"),
    ),
    Dataset(
        "unimorph",
        "6,971 singular noun forms with their lemmas",
        _UNIMORPH.origin,
        "CC BY-SA 3.0",
        "lemmas/paradigms.tsv",
        "c12e439af826225c73fee3774d54352d51620f7a4057c1d69e2ea7d81e21fd7c",
        _UNIMORPH,
        lemmas.paradigms,
        _BY_RULE,
    ),
    Dataset(
        "sigmorphon",
        "2,678 words of running text, with lemmas derived from their segmentation",
        _SIGMORPHON.origin,
        "CC BY-SA 3.0",
        "lemmas/running_text.tsv",
        "b31c2e597e1f813e8c43baf0e334deadaafb569856069cf93189ac2a04de80c1",
        _SIGMORPHON,
        lemmas.running_text,
        _BY_RULE,
    ),
    Dataset(
        "loanword-labels",
        "989 UniMorph nouns, 98 of them loanwords",
        _UNIMORPH.origin,
        "CC BY-SA 3.0",
        "loanwords/labels.tsv",
        "e6e2491d2f7c456a4cc7697ef89854c0ada047f08c53a2cebc7b9f2e9f695764",
        caveat="it is model-labelled",
    ),
    Dataset(
        "loanword-pairs",
        "44 Mongolian and Japanese cognates from Wikidata",
        "open-dict-data/wikidict-ja@e3f8416",
        "CC0",
        "loanwords/japanese_pairs.tsv",
        "2dc2b9bd41945909989e87732ae52aea6471d32c3069e456832242175ebafb80",
        caveat="it is model-selected",
    ),
    Dataset(
        "rendaku",
        "853 voiced second elements of Japanese compounds",
        f"{_JMDICT}; {_WIKIPEDIA}",
        "CC BY-SA 3.0 (EDRDG); CC BY-SA 4.0",
        "japanese/rendaku.jsonl",
        "6a9e0b25f77aaa8b1d64d892324ee9a90ea5e24f6274dc456b300a6839247283",
        caveat="part of it is model-selected",
    ),
    Dataset(
        "onomatopoeia",
        "927 Japanese mimetic words",
        f"{_JMDICT}; {_WIKIPEDIA}",
        "CC BY-SA 3.0 (EDRDG); CC BY-SA 4.0",
        "japanese/onomatopoeia.jsonl",
        "c65b9a0d49022bf5291b6655926d29051bc72795396ae285d39ac2455f593daf",
        caveat="the words left out of it are model-selected",
    ),
    Dataset(
        "unknown-words",
        "200 Japanese nouns that ipadic lacks, in their sentences",
        _WIKIPEDIA,
        "CC BY-SA 4.0",
        "japanese/unknown_words.jsonl",
        "354d2b66c5c2c7f37f1087e79df2223eb9e35d9282e988c9234b006d468d8158",
        caveat="which 200 nouns were taken is not recorded",
    ),
    Dataset(
        "bunkei",
        "452 uses of Japanese sentence patterns",
        _GSD.origin,
        "CC BY-SA 4.0 (the annotations)",
        "japanese/bunkei.jsonl",
        "17f7923b478d0d430ec85cfdbb64e775129cb229f8dff72d275033df39940208",
        _GSD,
        treebank.patterns,
        _UNTRIED,
    ),
    Dataset(
        "word-forms",
        "105,000 forms from the web, roughly by frequency",
        _TESSERACT.origin,
        "Apache-2.0",
        "text/word-forms.txt",
        "4aa522a0883b7259a34de5ebff18080e1d77f0c98d01ef707fe326c4e49123a4",
        _TESSERACT,
        texts.word_forms,
        _UNTRIED,
    ),
    Dataset(
        "common-voice",
        "5,989 sentences by Common Voice contributors",
        _VOICE.origin,
        "CC0",
        "text/common-voice.txt",
        "5a64cec2f8a6989e32d411fd6a3ada50fd15a5b625f57854a1164dec8ec8b54a",
        _VOICE,
        texts.verbatim,
        _UNTRIED,
    ),
    Dataset(
        "news-counts",
        "79,000 forms of news.mn articles, with their counts",
        "gpgreif/mongolian-web-scraping@d9f3584",
        "none stated",
        "text/news-counts.tsv",
        "da154999574c5a772209b92b72defd09f7ff967a1aa43b8bd2525d5307674cc5",
        caveat="which files were counted is not recorded",
    ),
    Dataset(
        "headwords",
        "28,000 entries of a spelling dictionary",
        "sura0111/writtenMongolianKeyboard@37f6406",
        "MIT, by its package",
        "text/headwords.txt",
        "8ae931f5135d39cc0f1aaf7955cd78f3924dd5537b0272f76ff1f0160003611e",
        caveat="which file it was taken from is not recorded",
    ),
    Dataset(
        "wordnet",
        "23,182 lemmas and phrases of the Mongolian Wordnet, with parts of speech",
        "kbatsuren/monwn@c747dcf",
        "CC BY-SA 4.0",
        "text/wordnet.tsv",
        "4d0c0151146a0890fa4f8e283844b8c1c5a9a98095c93207aae153f7a0edc41a",
        caveat="which files it was taken from is not recorded",
    ),
    Dataset(
        "laws",
        "12 laws from legalinfo.mn",
        "worldwidelaw/legal-sources@190e314",
        "open government data",
        "text/laws.jsonl",
        "fbc01b88533666ad64c617ddd212b50d82c7a3e4048b9da61e61f386f7e3d734",
        caveat="which files it was taken from is not recorded",
    ),
    Dataset(
        "law-questions",
        "100 model-written questions over the laws",
        "this project",
        "not published",
        "questions/laws.jsonl",
        "b43c9a718430221bfe4d0548e178ce6e364d8ba4dcb08579d67f80aeeb00f4a3",
        caveat="their answers are pieces of the laws, which are not shipped",
    ),
    Dataset(
        "bichig-dictionary",
        "28,177 headwords in both scripts",
        "sura0111/writtenMongolianKeyboard@37f6406",
        "MIT, as its package declares",
        "bichig/dictionary.tsv",
        "8e935ae64758dfd6207bbe0e786f4a981470d1644b5f8b9906d62f84a581b145",
        caveat="which files it was taken from is not recorded",
    ),
    Dataset(
        "bichig-words",
        "800 words in both scripts, from Wiktionary",
        "Vuizur/Wiktionary-Dictionaries@be0cfb8",
        "CC BY-SA 3.0",
        "bichig/words.tsv",
        "2351fc08b3ca7d85eab8132e8a7a0361eeb0f1f119cbd87b947d7df23adf03e7",
        caveat="which files it was taken from is not recorded",
    ),
    Dataset(
        "bichig-forms",
        "14,305 inflected forms in both scripts, with counts",
        "tugstugi/mongolian-nlp@465a9a5",
        "none stated",
        "bichig/forms.tsv",
        "5c78a2d3f18fe412cb3014445a794ac8d7f021ac05bb593d998732b799194545",
        caveat="which files it was taken from is not recorded",
    ),
    Dataset(
        "bichig-typed",
        "4,218 forms of the traditional script as they were typed",
        "KeanuZhang-code/Mongolian-SentimentAnalysis@f3ac1a2",
        "none stated",
        "bichig/typed-counts.tsv",
        "24780a5d59b73171bb3e26e938763a57500b3ddf861e5a0fbccd87f6c9e8f805",
        caveat="which files it was taken from is not recorded",
    ),
)
SETS = {dataset.name: dataset for dataset in _ALL}
# The folders that commands take, each with its sets.
GROUPS = {
    name: [dataset for dataset in _ALL if dataset.place.startswith(folder)]
    for name, folder in {"loanwords": "loanwords/", "japanese": "japanese/", "texts": "text/"}.items()
}
