package org.mongoliansearch.elasticsearch.analysis;

import org.elasticsearch.plugin.Inject;
import org.elasticsearch.plugin.NamedComponent;
import org.mongoliansearch.server.ModelChoice;
import org.mongoliansearch.server.Names;

/**
 * The components named for model @N@. The stable API does not tell a component its name, so each name needs a
 * class: {@code scripts/build-plugins} writes this file for each model.
 */
public final class Model@N@ {
  private Model@N@() {}

  @NamedComponent(Names.ANALYZER + "_@N@")
  public static final class NumberedMongolianAnalyzerFactory extends MongolianAnalyzerFactory {
    @Inject
    public NumberedMongolianAnalyzerFactory(MongolianSettings settings) {
      super(settings, ModelChoice.numbered(@N@));
    }
  }

  @NamedComponent(Names.TOKENIZER + "_@N@")
  public static final class NumberedMongolianTokenizerFactory extends MongolianTokenizerFactory {
    @Inject
    public NumberedMongolianTokenizerFactory(MongolianSettings settings) {
      super(settings, ModelChoice.numbered(@N@));
    }
  }

  @NamedComponent(Names.LEMMA_FILTER + "_@N@")
  public static final class NumberedLemmaFilterFactory extends LemmaFilterFactory {
    @Inject
    public NumberedLemmaFilterFactory(MongolianSettings settings) {
      super(settings, ModelChoice.numbered(@N@));
    }
  }
}
