# One node and the search page, for development. They have no password, so they listen on 127.0.0.1 only.
services:
  elasticsearch:
    build:
      context: .
      dockerfile: docker/Dockerfile
    environment:
      discovery.type: single-node
      xpack.security.enabled: "false"
      ES_JAVA_OPTS: -Xms1g -Xmx1g
    ports:
      - "127.0.0.1:${NODE_PORT:-9200}:9200"
    volumes:
      - data:/usr/share/elasticsearch/data
    healthcheck:
      test: ["CMD", "/opt/mongolian/health", "http://127.0.0.1:9200"]
      interval: 10s
      timeout: 15s
      retries: 6
      start_period: 2m

  page:
    build:
      context: .
      dockerfile: docker/page.Dockerfile
    command: ["http://elasticsearch:9200", "${INDEX:-sample}", "--host", "0.0.0.0"]
    ports:
      - "127.0.0.1:${PAGE_PORT:-8000}:8000"
    depends_on:
      elasticsearch:
        condition: service_healthy

volumes:
  data:
