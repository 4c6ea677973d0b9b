"""Times a passage search against a plain one, for the same questions.

python benchmarks/passages.py DOCUMENTS QUESTIONS [COPIES]
"""

import statistics
import sys
import tempfile
import time

from indexing.readers import read_documents
from mnsearch import Index
from qrels.questions import read_questions


def main() -> None:
    documents = list(read_documents(sys.argv[1]))
    questions = [question.text for question in read_questions(sys.argv[2], documents)]
    copies = range(int(sys.argv[3]) if sys.argv[3:] else 1)
    with tempfile.TemporaryDirectory() as folder, Index(folder) as index:
        index.add(one.source | {"id": f"{one.id} {copy}"} for copy in copies for one in documents)
        times: dict[str, list[float]] = {"search": [], "passages": []}
        for question in questions * 2:
            for name, own in times.items():
                start = time.process_time()
                getattr(index, name)(question)
                own.append(1000 * (time.process_time() - start))
    plain, passages = (statistics.median(own[len(questions) :]) for own in times.values())
    print(f"search {plain:.1f} ms; passages {passages:.1f} ms; ratio {passages / plain:.2f}")


if __name__ == "__main__":
    main()
