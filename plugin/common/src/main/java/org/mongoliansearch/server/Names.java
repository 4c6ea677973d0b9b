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
  public static final String PROCESSOR = "mongolian_lemmatize";

  public static final String VARIANT = "variant";
  public static final String MODEL_VERSION = "model_version";
  public static final String STOPWORDS = "stopwords";
  public static final String USER_DICTIONARY = "user_dictionary";
  public static final String KEEP_FORM = "keep_form";

  private Names() {}
}
