package org.mongoliansearch.opensearch;

import org.mongoliansearch.server.FieldLemmatizer;
import org.mongoliansearch.server.Names;
import org.opensearch.ingest.AbstractProcessor;
import org.opensearch.ingest.IngestDocument;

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
