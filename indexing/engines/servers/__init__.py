"""What only Elasticsearch and OpenSearch need."""
