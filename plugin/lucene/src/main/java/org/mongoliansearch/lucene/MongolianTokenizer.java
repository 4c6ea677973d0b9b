package org.mongoliansearch.lucene;

import java.io.IOException;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.util.AttributeFactory;

/** Cuts text into normalised words. A suffix after a hyphen or a quote only extends the word's offsets. */
public final class MongolianTokenizer extends Tokenizer {
  private static final int BUFFER_SIZE = 2048;

  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final OffsetAttribute offsets = addAttribute(OffsetAttribute.class);
  private final WordScanner scanner;

  public MongolianTokenizer() {
    this(MongolianConfig.DEFAULT_MODEL);
  }

  public MongolianTokenizer(int modelVersion) {
    this(DEFAULT_TOKEN_ATTRIBUTE_FACTORY, modelVersion);
  }

  public MongolianTokenizer(AttributeFactory factory, int modelVersion) {
    super(factory);
    scanner = new WordScanner(Model.of(modelVersion), BUFFER_SIZE);
    scanner.reset(input); // Until reset(), Lucene's stand-in reader explains the mistake.
  }

  @Override
  public boolean incrementToken() throws IOException {
    clearAttributes();
    if (!scanner.next()) {
      return false;
    }
    term.copyBuffer(scanner.word, 0, scanner.length);
    offsets.setOffset(correctOffset(scanner.start), correctOffset(scanner.end));
    return true;
  }

  @Override
  public void end() throws IOException {
    super.end();
    int end = correctOffset(scanner.offset());
    offsets.setOffset(end, end);
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    scanner.reset(input);
  }

  @Override
  public void close() throws IOException {
    super.close();
    scanner.reset(input); // Lets go of the document.
  }
}
