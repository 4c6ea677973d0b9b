package org.mongoliansearch.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.mongoliansearch.lucene.MongolianConfig;

/** All of the ingest processor that needs no class of a server. */
public final class FieldLemmatizer {
  private final String field;
  private final String targetField;
  private final boolean ignoreMissing;
  private final MongolianConfig config;

  /** Removes the settings that it knows from the map; the server refuses any that are left. */
  public FieldLemmatizer(Map<String, Object> settings) {
    field = takeString(settings, "field", "");
    targetField = takeString(settings, "target_field", field);
    if (field.isEmpty() || targetField.isEmpty()) {
      throw new IllegalArgumentException("[field] is required, and neither it nor [target_field] may be empty");
    }
    ignoreMissing = takeBoolean(settings, "ignore_missing");
    config =
        new MongolianConfig(
            takeString(settings, Names.VARIANT, MongolianConfig.DEFAULT_VARIANT),
            ModelVersion.parse(takeString(settings, Names.MODEL_VERSION, ModelVersion.DEFAULT)),
            takeStrings(settings, Names.STOPWORDS),
            takeStrings(settings, Names.USER_DICTIONARY));
  }

  /** {@code read} takes a path and whether it may be missing; {@code write} takes a path and a value. */
  public void apply(BiFunction<String, Boolean, Object> read, BiConsumer<String, Object> write) {
    Object value = read.apply(field, ignoreMissing);
    if (value instanceof List<?> items) {
      // Mutable, since later processors may change it.
      List<String> lemmatized = new ArrayList<>(items.size());
      for (Object item : items) {
        lemmatized.add(item == null ? null : lemmatize(item));
      }
      write.accept(targetField, lemmatized);
    } else if (value != null) {
      write.accept(targetField, lemmatize(value));
    } else if (!ignoreMissing) {
      throw new IllegalArgumentException("field [" + field + "] is null; set ignore_missing to allow that");
    }
  }

  private String lemmatize(Object value) {
    if (value instanceof String text) {
      return String.join(" ", config.terms(text));
    }
    throw new IllegalArgumentException(
        "field [" + field + "] must be a string or an array of strings, but holds " + value.getClass().getSimpleName());
  }

  private static String takeString(Map<String, Object> settings, String key, String fallback) {
    Object value = settings.remove(key);
    return value == null ? fallback : scalar(key, value);
  }

  private static boolean takeBoolean(Map<String, Object> settings, String key) {
    return switch (takeString(settings, key, "false")) {
      case "true" -> true;
      case "false" -> false;
      default -> throw new IllegalArgumentException("[" + key + "] must be true or false");
    };
  }

  /** One string is a list separated by commas, as it is in the settings of an index. */
  private static List<String> takeStrings(Map<String, Object> settings, String key) {
    Object value = settings.remove(key);
    if (value instanceof List<?> items) {
      return items.stream().map(item -> scalar(key, item)).toList();
    }
    return value == null ? List.of() : List.of(scalar(key, value).trim().split("\\s*,\\s*"));
  }

  private static String scalar(String key, Object value) {
    if (value instanceof String || value instanceof Number || value instanceof Boolean) {
      return value.toString();
    }
    throw new IllegalArgumentException("[" + key + "] cannot hold " + value);
  }
}
