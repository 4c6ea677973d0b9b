FROM python:3.11-slim
WORKDIR /src
COPY pyproject.toml README.md LICENSE NOTICE.md ./
COPY analyzer analyzer
COPY indexing indexing
COPY qrels qrels
COPY eval eval
COPY mnsearch mnsearch
RUN pip install --no-cache-dir .
COPY docker/page /usr/local/bin/page
WORKDIR /
USER 65534
EXPOSE 8000
ENTRYPOINT ["page"]
