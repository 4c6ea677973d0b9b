package org.mongoliansearch.lucene;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.util.ResourceLoader;
import org.apache.lucene.util.ResourceLoaderAware;

/**
 * Makes {@link MongolianLemmaFilter}. Parameters: {@code variant}, {@code modelVersion}, {@code stopWords}
 * (separated by commas), {@code userDictionary} (the name of a resource) and {@code keepForm}.
 */
public class MongolianLemmaFilterFactory extends TokenFilterFactory implements ResourceLoaderAware {
  public static final String NAME = "mongolian_lemma";

  private final List<String> stopWords;
  private final String userDictionary;
  private final boolean keepForm;
  private MongolianConfig config;

  @SuppressWarnings("this-escape") // Lucene's methods for reading parameters use no state of a subclass.
  public MongolianLemmaFilterFactory(Map<String, String> args) {
    super(args);
    String variant = get(args, "variant", MongolianConfig.DEFAULT_VARIANT);
    int modelVersion = getInt(args, "modelVersion", MongolianConfig.DEFAULT_MODEL);
    stopWords = List.of(get(args, "stopWords", "_none_").trim().split("\\s*,\\s*"));
    userDictionary = get(args, "userDictionary");
    keepForm = getBoolean(args, "keepForm", false);
    if (!args.isEmpty()) {
      throw new IllegalArgumentException("Unknown parameters: " + args);
    }
    config = new MongolianConfig(variant, modelVersion, stopWords, List.of());
  }

  /** For settings that have been read already, as a server's are. */
  public MongolianLemmaFilterFactory(MongolianConfig config, boolean keepForm) {
    super(new HashMap<>());
    this.config = config;
    this.keepForm = keepForm;
    stopWords = List.of(); // Only needed to read a user dictionary.
    userDictionary = null;
  }

  /** Only for the service loader. */
  public MongolianLemmaFilterFactory() {
    throw defaultCtorException();
  }

  @Override
  public void inform(ResourceLoader loader) throws IOException {
    if (userDictionary == null) {
      return;
    }
    // Not getLines: it skips comments, and an error would name the wrong line.
    try (InputStream file = loader.openResource(userDictionary)) {
      String text = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(file.readAllBytes())).toString();
      List<String> lines = text.replaceFirst("^\\uFEFF", "").lines().toList();
      config = new MongolianConfig(config.variant(), config.modelVersion(), stopWords, lines);
    } catch (CharacterCodingException e) {
      throw new IllegalArgumentException(userDictionary + ": not valid UTF-8; save the file as UTF-8", e);
    }
  }

  @Override
  public TokenStream create(TokenStream input) {
    return new MongolianLemmaFilter(input, config, keepForm);
  }

  @Override
  public TokenStream normalize(TokenStream input) {
    return new MongolianNormalizeFilter(input, config);
  }

  /** The same factory, named in Lucene's own style. */
  public static final class CamelCase extends MongolianLemmaFilterFactory {
    public static final String NAME = "mongolianLemma";

    public CamelCase(Map<String, String> args) {
      super(args);
    }

    /** Only for the service loader. */
    public CamelCase() {}
  }
}
