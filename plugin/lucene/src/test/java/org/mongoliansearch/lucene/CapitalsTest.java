package org.mongoliansearch.lucene;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;

/** Capitals reach the decision on abbreviations through every chain. */
public class CapitalsTest extends BaseTokenStreamTestCase {
  public void testEveryChain() throws IOException {
    MongolianConfig config = Chains.model(2, "learned");
    String text = "ЭМД эмд ҮХ-ийн ХУУЛИЙН ТӨСЛИЙГ 3,5 ХХ ЭМД";
    String[] terms = {"эмд", "эм", "үх", "хууль", "төсөл", "3.5", "xx", "эмд"};
    assertEquals(List.of(terms), config.terms(text));
    for (Analyzer chain :
        List.of(
            new MongolianAnalyzer(config),
            Chains.of(() -> new MongolianTokenizer(2), in -> new MongolianLemmaFilter(in, config)),
            Chains.of(StandardTokenizer::new, in -> new MongolianLemmaFilter(in, config)))) {
      try (chain) {
        assertAnalyzesTo(chain, text, terms);
      }
    }
  }
}
