package org.mongoliansearch.server;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.mongoliansearch.lucene.MongolianConfig;
import org.mongoliansearch.lucene.MongolianRestoreFilterFactory;
import org.mongoliansearch.lucene.MongolianSoundsFilterFactory;
import org.mongoliansearch.lucene.model.ModelFiles;

/** How a component gets its model: {@code mongolian} from a setting, and {@code mongolian_2} from its name. */
public interface ModelChoice {
  /** Stands for a missing {@code model_version}, as Elasticsearch's default of a setting cannot be null. */
  String UNSET = "(unset)";

  ModelChoice PLAIN = setting -> setting.equals(UNSET) ? MongolianConfig.DEFAULT_MODEL : ModelVersion.parse(setting);

  /** For the components that read queries, which came with model 3. */
  ModelChoice FOR_QUERIES =
      setting -> setting.equals(UNSET) ? MongolianRestoreFilterFactory.DEFAULT_MODEL : ModelVersion.parse(setting);

  /** The version for this value of {@code model_version}. */
  int version(String setting);

  static ModelChoice numbered(int version) {
    return setting -> {
      if (!setting.equals(UNSET) && ModelVersion.parse(setting) != version) {
        throw new IllegalArgumentException(
            Names.MODEL_VERSION + " is " + setting + ", but the type names model " + version + "; remove the setting");
      }
      return version;
    };
  }

  /** A component under its plain name, and under a numbered one for each model in the jar. */
  static <T> Map<String, T> underEachName(String name, Function<ModelChoice, T> component) {
    Map<String, T> components = new HashMap<>();
    components.put(name, component.apply(PLAIN));
    for (int version : ModelFiles.versions()) {
      components.put(name + "_" + version, component.apply(numbered(version)));
    }
    return components;
  }

  /** The model of the sounds filter, given its setting. It has a default of its own, as model 1 has no keys. */
  static int forSounds(String setting) {
    return UNSET.equals(setting) ? MongolianSoundsFilterFactory.DEFAULT_MODEL : PLAIN.version(setting);
  }
}
