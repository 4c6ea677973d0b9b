"""Each framework's default BM25 against ours, on a file of questions.

pip install '.[integrations]' langchain-community rank-bm25 llama-index-retrievers-bm25
python benchmarks/frameworks.py DOCUMENTS QUESTIONS

A framework cuts the texts with its own splitter, into pieces of at most about 1,200 characters, as ours are.
"""

import sys
import tempfile
from collections.abc import Callable, Iterator
from typing import Any

import bm25s
from langchain_community.retrievers import BM25Retriever as LangChainBM25
from langchain_text_splitters import RecursiveCharacterTextSplitter
from llama_index.core import Document as LlamaDocument
from llama_index.core.node_parser import SentenceSplitter
from llama_index.retrievers.bm25 import BM25Retriever as LlamaBM25

from indexing.readers import read_documents
from mnsearch import Analyzer, Index
from mnsearch.integrations import langchain, llama_index
from qrels.questions import read_questions

LONGEST, DEPTH = 1200, 5
Span = tuple[str, int, int]  # a document's id, and offsets into its text
Retrieve = Callable[[str], list[Span]]


def of_chunk(chunk: Any) -> Span:
    start = chunk.metadata.get("start", chunk.metadata.get("start_index"))
    return chunk.metadata["id"], start, start + len(chunk.page_content)


def of_node(found: Any) -> Span:
    return found.node.ref_doc_id, found.node.start_char_idx, found.node.end_char_idx


def with_bm25s(chunks: list[Any], stemmer: Analyzer | None) -> Retrieve:
    ranker, options = bm25s.BM25(), {"stemmer": stemmer, "show_progress": False}
    ranker.index(bm25s.tokenize([chunk.page_content for chunk in chunks], **options), show_progress=False)
    return lambda text: [
        of_chunk(chunks[at])
        for at in ranker.retrieve(bm25s.tokenize(text, **options), k=DEPTH, show_progress=False).documents[0]
    ]


def retrievers(texts: dict[str, str], index: Index) -> Iterator[tuple[str, Retrieve]]:
    splitter = RecursiveCharacterTextSplitter(chunk_size=LONGEST, add_start_index=True)
    chunks = splitter.create_documents([*texts.values()], [{"id": name} for name in texts])
    theirs, ours = LangChainBM25.from_documents(chunks, k=DEPTH), langchain.MongolianRetriever(index=index)
    yield "LangChain's BM25Retriever", lambda text: list(map(of_chunk, theirs.invoke(text)))
    yield "  MongolianRetriever", lambda text: list(map(of_chunk, ours.invoke(text)))
    sentences = SentenceSplitter(chunk_size=LONGEST, chunk_overlap=200, tokenizer=list)
    nodes = sentences.get_nodes_from_documents(
        [LlamaDocument(id_=name, text=text) for name, text in texts.items()]
    )
    llama, adapter = (
        LlamaBM25.from_defaults(nodes=nodes, similarity_top_k=DEPTH),
        llama_index.MongolianRetriever(index),
    )
    yield "LlamaIndex's BM25Retriever", lambda text: list(map(of_node, llama.retrieve(text)))
    yield "  MongolianRetriever", lambda text: list(map(of_node, adapter.retrieve(text)))
    yield "bm25s", with_bm25s(chunks, None)
    yield "  stemmer=Analyzer()", with_bm25s(chunks, Analyzer())


def main() -> None:
    documents = list(read_documents(sys.argv[1]))
    questions = read_questions(sys.argv[2], documents)
    with tempfile.TemporaryDirectory() as folder, Index(folder) as index:
        index.add(document.source for document in documents)
        for label, retrieve in retrievers({one.id: one.source["text"] for one in documents}, index):
            answers = [
                [
                    name == q.document and any(start <= at < end for _, at in q.places)
                    for name, start, end in retrieve(q.text)
                ]
                for q in questions
            ]
            first, five = sum(any(one[:1]) for one in answers), sum(map(any, answers))
            print(f"{label:30}first {first / len(questions):4.0%}  one of five {five / len(questions):4.0%}")


if __name__ == "__main__":
    main()
