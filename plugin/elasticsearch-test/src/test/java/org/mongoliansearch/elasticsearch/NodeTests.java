package org.mongoliansearch.elasticsearch;

import static org.elasticsearch.action.support.WriteRequest.RefreshPolicy.IMMEDIATE;
import static org.elasticsearch.index.query.QueryBuilders.matchPhraseQuery;
import static org.elasticsearch.index.query.QueryBuilders.matchQuery;
import static org.elasticsearch.index.query.QueryBuilders.queryStringQuery;
import static org.elasticsearch.test.hamcrest.ElasticsearchAssertions.assertHitCount;
import static org.elasticsearch.test.hamcrest.ElasticsearchAssertions.assertResponse;
import static org.hamcrest.Matchers.containsString;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.elasticsearch.ExceptionsHelper;
import org.elasticsearch.action.admin.indices.analyze.AnalyzeAction.AnalyzeToken;
import org.elasticsearch.action.ingest.PutPipelineTransportAction;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.ingest.IngestPipelineTestUtils;
import org.elasticsearch.plugins.Plugin;
import org.elasticsearch.search.fetch.subphase.highlight.HighlightBuilder;
import org.elasticsearch.test.ESSingleNodeTestCase;
import org.elasticsearch.xcontent.XContentType;
import org.junit.BeforeClass;

public class NodeTests extends ESSingleNodeTestCase {
  private static final String INDEX = "laws";
  private static final String LAW = "Үндсэн хуулийн төслийг";
  private static Class<? extends Plugin> ingestPlugin;

  @BeforeClass
  public static void loadZips() throws Exception {
    // Not createTempDir: its file system adds stray files, and minds that the jars stay open.
    Path plugins = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "plugins");
    ingestPlugin = Zips.load(Path.of(System.getProperty("zips")), plugins);
  }

  @Override
  protected Collection<Class<? extends Plugin>> getPlugins() {
    return List.of(Zips.class, ingestPlugin);
  }

  private void create(String analysis) {
    indicesAdmin()
        .prepareCreate(INDEX)
        .setSettings(Settings.builder().loadFromSource("{\"analysis\": " + analysis + "}", XContentType.JSON))
        .setMapping("text", "type=text,analyzer=" + (analysis.equals("{}") ? "mongolian" : "mn"))
        .get();
  }

  private List<String> terms(String text) {
    return indicesAdmin().prepareAnalyze(INDEX, text).setField("text").get().getTokens().stream()
        .map(AnalyzeToken::getTerm)
        .toList();
  }

  public void testEveryModelGivesItsFrozenTermsUnderItsName() throws IOException {
    Path root = Path.of(System.getProperty("project.root"));
    try (DirectoryStream<Path> models = Files.newDirectoryStream(root.resolve("analyzer/models"), "*.model.gz")) {
      for (Path model : models) {
        String version = model.getFileName().toString().replace(".model.gz", "");
        Path frozen = root.resolve("tests/data/terms-" + version + ".tsv");
        for (String variant : List.of("learned", "rules", "loanword-rules")) {
          assertTerms(frozen, variant, "{\"type\": \"mongolian_%s\", \"variant\": \"%s\"}".formatted(version, variant));
        }
        assertTerms(frozen, "learned", "{\"type\": \"mongolian\", \"model_version\": %s}".formatted(version));
        assertTerms(
            frozen, "learned", "{\"tokenizer\": \"mongolian_%s\", \"filter\": [\"mongolian_lemma_%<s\"]}".formatted(version));
      }
    }
    assertTerms(root.resolve("tests/data/terms-1.tsv"), "learned", "{\"type\": \"mongolian\"}");
  }

  private void assertTerms(Path frozen, String variant, String analyzer) throws IOException {
    List<String[]> rows = Files.readAllLines(frozen).stream().map(row -> row.split("\t", -1)).toList();
    int column = List.of(rows.getFirst()).indexOf(variant);
    create("{\"analyzer\": {\"mn\": " + analyzer + "}}");
    String words = String.join("\n", rows.stream().skip(1).map(row -> row[0]).toList());
    String expected = String.join(" ", rows.stream().skip(1).map(row -> row[column]).toList());
    assertEquals(analyzer, List.of(expected.trim().split(" +")), terms(words));
    indicesAdmin().prepareDelete(INDEX).get();
  }

  public void testSearchWithNoSettings() {
    create("{}");
    assertSearchWorks();
  }

  public void testSearchAfterTheStandardTokenizer() {
    create("{\"analyzer\": {\"mn\": {\"tokenizer\": \"standard\", \"filter\": [\"mongolian_lemma\"]}}}");
    assertSearchWorks();
  }

  private void assertSearchWorks() {
    prepareIndex(INDEX).setSource("text", LAW).setRefreshPolicy(IMMEDIATE).get();
    assertHitCount(client().prepareSearch(INDEX).setQuery(matchPhraseQuery("text", "хууль төсөл")), 1);
    assertHitCount(client().prepareSearch(INDEX).setQuery(queryStringQuery("text:ТӨС?Л*")), 1);
    assertHitCount(client().prepareSearch(INDEX).setQuery(queryStringQuery("text:төслийг*")), 0);
    assertResponse(
        client().prepareSearch(INDEX).setQuery(matchQuery("text", "төсөл")).highlighter(new HighlightBuilder().field("text")),
        response ->
            assertEquals(
                "Үндсэн хуулийн <em>төслийг</em>",
                response.getHits().getAt(0).getHighlightFields().get("text").fragments()[0].string()));
  }

  public void testSettingsAndPairs() {
    create("""
        {"tokenizer": {"words": {"type": "mongolian", "model_version": 1}},
         "filter": {"lemma": {"type": "mongolian_lemma", "model_version": 1, "stopwords": "_mongolian_",
                              "user_dictionary": ["ажлын keep"]}},
         "analyzer": {"mn": {"tokenizer": "words", "filter": ["lemma", "mongolian_pairs"]}}}""");
    assertEquals(List.of("ажл_хуу"), terms("ба ажлын хуулийн"));
  }

  public void testFormsAndGrams() {
    create("""
        {"filter": {"form": {"type": "mongolian_lemma", "keep_form": true}},
         "analyzer": {"mn": {"tokenizer": "mongolian", "filter": ["form", "mongolian_grams"]}}}""");
    assertEquals(List.of("_усн", "усны", "сны_"), terms("Усны"));
  }

  public void testWrongSettingsAreNamed() {
    Map.of("\"user_dictionary\": [\"ном\", \"ном adjective\"]", "line 2", "\"model_version\": 999", "version 999")
        .forEach(
            (setting, message) -> {
              String analysis = "{\"analyzer\": {\"mn\": {\"type\": \"mongolian\", " + setting + "}}}";
              Exception error = expectThrows(Exception.class, () -> create(analysis));
              assertThat(ExceptionsHelper.stackTrace(error), containsString(message));
            });
  }

  public void testProcessor() {
    String pipeline = "{\"processors\": [{\"mongolian_lemmatize\": {\"field\": \"text\", \"target_field\": \"lemmas\"}}]}";
    client().execute(PutPipelineTransportAction.TYPE, IngestPipelineTestUtils.putJsonPipelineRequest("mn", pipeline)).actionGet();
    prepareIndex(INDEX).setId("1").setSource(Map.of("text", List.of("Хуулийн төслийг", "ажлын"))).setPipeline("mn").get();
    assertEquals(List.of("хууль төсөл", "ажил"), client().prepareGet(INDEX, "1").get().getSource().get("lemmas"));
  }
}
