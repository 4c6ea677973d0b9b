FROM python:3.11-slim
WORKDIR /src
COPY pyproject.toml README.md LICENSE NOTICE.md ./
COPY docker/page-requirements.py docker/
RUN python docker/page-requirements.py requirements.txt \
    && pip install --no-cache-dir --only-binary :all: -r requirements.txt
COPY analyzer analyzer
COPY indexing indexing
COPY qrels qrels
COPY eval eval
COPY mnsearch mnsearch
RUN pip install --no-cache-dir --no-deps .
COPY docker/page docker/
# A copy made on Windows may have CRLF line ends, and one from a zip no executable bits.
RUN sed -i 's/\r$//' docker/page && chmod 755 docker/page
WORKDIR /
USER 65534
EXPOSE 8000
ENTRYPOINT ["/src/docker/page"]
