package org.mongoliansearch.elasticsearch.analysis;

import java.util.List;
import org.elasticsearch.plugin.settings.AnalysisSettings;
import org.elasticsearch.plugin.settings.BooleanSetting;
import org.elasticsearch.plugin.settings.ListSetting;
import org.elasticsearch.plugin.settings.StringSetting;
import org.mongoliansearch.lucene.MongolianConfig;
import org.mongoliansearch.server.ModelChoice;
import org.mongoliansearch.server.Names;

/** The server implements this with a proxy, which cannot run default methods. */
@AnalysisSettings
public interface MongolianSettings {
  @StringSetting(path = Names.VARIANT, defaultValue = MongolianConfig.DEFAULT_VARIANT)
  String variant();

  @StringSetting(path = Names.MODEL_VERSION, defaultValue = ModelChoice.UNSET)
  String modelVersion();

  @ListSetting(path = Names.STOPWORDS)
  List<String> stopWords();

  @ListSetting(path = Names.USER_DICTIONARY)
  List<String> userDictionary();

  @BooleanSetting(path = Names.KEEP_FORM, defaultValue = false)
  boolean keepForm();

  @BooleanSetting(path = Names.KEEP_TYPED, defaultValue = true)
  boolean keepTyped();

  @BooleanSetting(path = Names.PREFIX, defaultValue = false)
  boolean prefix();

  @ListSetting(path = Names.SYNONYMS)
  List<String> synonyms();

  static MongolianConfig config(MongolianSettings settings) {
    return config(settings, ModelChoice.PLAIN);
  }

  static MongolianConfig config(MongolianSettings settings, ModelChoice model) {
    return new MongolianConfig(
        settings.variant(), model.version(settings.modelVersion()), settings.stopWords(), settings.userDictionary());
  }
}
