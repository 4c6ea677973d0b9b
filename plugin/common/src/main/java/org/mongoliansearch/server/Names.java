package org.mongoliansearch.server;

/** The names of components and settings, which are the same on every server. */
public final class Names {
  public static final String ANALYZER = "mongolian";
  public static final String TOKENIZER = "mongolian";
  public static final String LEMMA_FILTER = "mongolian_lemma";
  public static final String NORMALIZE_FILTER = "mongolian_normalize";
  public static final String GRAMS_FILTER = "mongolian_grams";
  public static final String PAIRS_FILTER = "mongolian_pairs";
  public static final String NUMBERS_FILTER = "mongolian_numbers";
  public static final String SOUNDS_FILTER = "mongolian_sounds";
  public static final String LEAD_FILTER = "mongolian_lead";
  public static final String LATIN_FILTER = "mongolian_latin";
  public static final String PARTS_FILTER = "mongolian_parts";
  public static final String PREFIX_FILTER = "mongolian_prefix";
  public static final String SEARCH_ANALYZER = "mongolian_search";
  public static final String QUOTED_TOKENIZER = "mongolian_quoted";
  public static final String RESTORE_FILTER = "mongolian_restore";
  public static final String PHRASES_FILTER = "mongolian_phrases";
  public static final String SYNONYMS_FILTER = "mongolian_synonyms";
  public static final String HTML_FILTER = "mongolian_html";
  public static final String PROCESSOR = "mongolian_lemmatize";

  public static final String VARIANT = "variant";
  public static final String MODEL_VERSION = "model_version";
  public static final String STOPWORDS = "stopwords";
  public static final String USER_DICTIONARY = "user_dictionary";
  public static final String KEEP_FORM = "keep_form";
  public static final String KEEP_TYPED = "keep_typed";
  public static final String PREFIX = "prefix";
  public static final String SYNONYMS = "synonyms";

  private Names() {}
}
