# The ingest plugin loads on one exact version, so both stages take it from here.
ARG ELASTICSEARCH_VERSION=8.19.21

FROM maven:3.9-eclipse-temurin-17 AS build
ARG ELASTICSEARCH_VERSION
WORKDIR /src
COPY LICENSE NOTICE.md ./
COPY scripts/build-plugins scripts/find-jdk scripts/
COPY analyzer/models analyzer/models
COPY plugin plugin
COPY docker/health docker/install-pipeline docker/install-plugins docker/pipeline.json docker/start docker/
# A copy made on Windows may have CRLF line ends, and one from a zip no executable bits.
RUN sed -i 's/\r$//' scripts/* docker/* && chmod 755 scripts/* docker/* && scripts/build-plugins elasticsearch-8

FROM docker.elastic.co/elasticsearch/elasticsearch:${ELASTICSEARCH_VERSION}
COPY --from=build /src/docker /opt/mongolian
COPY --from=build /src/plugin/dist/elasticsearch-8 /opt/mongolian/zips
RUN /opt/mongolian/install-plugins /usr/share/elasticsearch /opt/mongolian/zips
# The image's own entry point runs this, and its own command follows the address.
CMD ["/opt/mongolian/start", "http://127.0.0.1:9200", "/usr/local/bin/docker-entrypoint.sh", "eswrapper"]
