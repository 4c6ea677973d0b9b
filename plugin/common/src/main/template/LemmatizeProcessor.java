package ${processor.package};

import java.util.Map;
import org.mongoliansearch.server.FieldLemmatizer;
import org.mongoliansearch.server.Names;
import ${server.package}.ingest.AbstractProcessor;
import ${server.package}.ingest.ConfigurationUtils;
import ${server.package}.ingest.IngestDocument;

/** Both servers have this API, in packages of their own. Maven fills those in for each plugin. */
final class LemmatizeProcessor extends AbstractProcessor {
  private final FieldLemmatizer lemmatizer;

  LemmatizeProcessor(String tag, String description, Map<String, Object> settings) {
    super(tag, description);
    try {
      lemmatizer = new FieldLemmatizer(settings);
    } catch (IllegalArgumentException e) {
      // Any other exception is answered with HTTP 500.
      throw ConfigurationUtils.newConfigurationException(Names.PROCESSOR, tag, null, e.getMessage());
    }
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
