package org.mongoliansearch.elasticsearch;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.elasticsearch.index.analysis.AnalyzerProvider;
import org.elasticsearch.index.analysis.TokenFilterFactory;
import org.elasticsearch.index.analysis.TokenizerFactory;
import org.elasticsearch.indices.analysis.AnalysisModule.AnalysisProvider;
import org.elasticsearch.indices.analysis.wrappers.StableApiWrappers;
import org.elasticsearch.plugins.AnalysisPlugin;
import org.elasticsearch.plugins.Plugin;
import org.elasticsearch.plugins.PluginBundle;
import org.elasticsearch.plugins.PluginsUtils;
import org.elasticsearch.plugins.scanners.StablePluginsRegistry;

/** A test node loads no plugin folder, so this does it with the server's own readers and wrappers. */
public final class Zips extends Plugin implements AnalysisPlugin {
  private static final StablePluginsRegistry STABLE = new StablePluginsRegistry();

  /** Registers the stable plugin, and returns the class of the classic one. */
  static Class<? extends Plugin> load(Path zips, Path plugins) throws IOException, ClassNotFoundException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(zips, "*.zip")) {
      for (Path zip : files) {
        unzip(zip, Files.createDirectory(plugins.resolve(zip.getFileName().toString())));
      }
    }
    Class<? extends Plugin> classic = null;
    for (PluginBundle bundle : PluginsUtils.getPluginBundles(plugins, descriptor -> true)) {
      PluginsUtils.verifyCompatibility(bundle.plugin);
      ClassLoader loader = new URLClassLoader(bundle.urls.toArray(URL[]::new), Zips.class.getClassLoader());
      if (bundle.plugin.isStable()) {
        STABLE.scanBundleForStablePlugins(bundle, loader);
      } else {
        classic = loader.loadClass(bundle.plugin.getClassname()).asSubclass(Plugin.class);
      }
    }
    return classic;
  }

  private static void unzip(Path zip, Path folder) throws IOException {
    try (ZipInputStream in = new ZipInputStream(Files.newInputStream(zip))) {
      for (ZipEntry entry; (entry = in.getNextEntry()) != null; ) {
        Files.copy(in, folder.resolve(entry.getName()));
      }
    }
  }

  @Override
  public Map<String, AnalysisProvider<AnalyzerProvider<?>>> getAnalyzers() {
    return StableApiWrappers.oldApiForAnalyzerFactory(STABLE);
  }

  @Override
  public Map<String, AnalysisProvider<TokenizerFactory>> getTokenizers() {
    return StableApiWrappers.oldApiForTokenizerFactory(STABLE);
  }

  @Override
  public Map<String, AnalysisProvider<TokenFilterFactory>> getTokenFilters() {
    return StableApiWrappers.oldApiForTokenFilterFactory(STABLE);
  }
}
