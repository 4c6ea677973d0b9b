# One node for development. It has no password, which is why it listens on 127.0.0.1 only.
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

volumes:
  data:
