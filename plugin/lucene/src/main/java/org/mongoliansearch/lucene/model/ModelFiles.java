package org.mongoliansearch.lucene.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.mongoliansearch.lucene.table.Sections;

/** The model files in the jar. */
public final class ModelFiles {
  private ModelFiles() {}

  /** A jar cannot be listed without permissions, but versions count up from 1 and none is ever removed. */
  public static List<Integer> versions() {
    return IntStream.iterate(1, ModelFiles::exists, version -> version + 1).boxed().toList();
  }

  /** Returns the version if the jar holds it, without loading it. */
  public static int require(int version) {
    if (!exists(version)) {
      String known = versions().stream().map(String::valueOf).collect(Collectors.joining(", "));
      throw new IllegalArgumentException("unknown model version " + version + "; choose from " + known);
    }
    return version;
  }

  static Sections read(int version) {
    try (InputStream packed = ModelFiles.class.getResourceAsStream(path(require(version)));
        InputStream text = new GZIPInputStream(packed, 1 << 16)) {
      return new Sections(new String(text.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read Mongolian model " + version, e);
    }
  }

  private static boolean exists(int version) {
    return ModelFiles.class.getResource(path(version)) != null;
  }

  private static String path(int version) {
    return "/org/mongoliansearch/lucene/models/" + version + ".model.gz";
  }
}
