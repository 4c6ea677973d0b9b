package org.mongoliansearch.elasticsearch.ingest;

import org.elasticsearch.ingest.AbstractProcessor;
import org.elasticsearch.ingest.IngestDocument;
import org.mongoliansearch.server.FieldLemmatizer;
import org.mongoliansearch.server.Names;

final class LemmatizeProcessor extends AbstractProcessor {
  private final FieldLemmatizer lemmatizer;

  LemmatizeProcessor(String tag, String description, FieldLemmatizer lemmatizer) {
    super(tag, description);
    this.lemmatizer = lemmatizer;
  }

  @Override
  public IngestDocument execute(IngestDocument document) {
    lemmatizer.apply(
        (path, ignoreMissing) -> document.getFieldValue(path, Object.class, ignoreMissing), document::setFieldValue);
    return document;
  }

  @Override
  public String getType() {
    return Names.PROCESSOR;
  }
}
