package org.mongoliansearch.lucene;

import java.io.IOException;
import java.io.PushbackReader;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.apache.lucene.util.AttributeFactory;
import org.mongoliansearch.lucene.model.Model;
import org.mongoliansearch.lucene.text.Casing;
import org.mongoliansearch.lucene.text.WordScanner;

/** A tokenizer whose tokens are the words of a {@link WordScanner}. */
abstract class ScanningTokenizer extends Tokenizer {
  private static final int BUFFER_SIZE = 2048;

  WordScanner scanner; // null until load()

  private final int modelVersion;
  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final OffsetAttribute offsets = addAttribute(OffsetAttribute.class);
  private final TypeAttribute type = addAttribute(TypeAttribute.class);

  ScanningTokenizer(AttributeFactory factory, int modelVersion) {
    super(factory);
    this.modelVersion = modelVersion;
  }

  void load() {
    scanner = Model.of(modelVersion).text().newScanner(BUFFER_SIZE);
    scanner.reset(input); // Until reset(), Lucene's stand-in reader explains the mistake.
  }

  final boolean nextWord() throws IOException {
    return (scanner != null || loadForText()) && scanner.next();
  }

  /** A server passes an empty text through every model's analyzer for each index, which must load none. */
  private boolean loadForText() throws IOException {
    int first = input.read();
    if (first < 0) {
      return false;
    }
    PushbackReader text = new PushbackReader(input);
    text.unread(first);
    load();
    scanner.reset(text);
    return true;
  }

  /** Gives the scanner's word this term. */
  final void emit(char[] chars, int start, int length) {
    term.copyBuffer(chars, start, length);
    if (scanner.casing() != Casing.ORDINARY) { // whose type is the default
      type.setType(scanner.casing().type());
    }
    int end = input instanceof MongolianMarkupFilter markup ? markup.correctEnd(scanner.end()) : correctOffset(scanner.end());
    offsets.setOffset(correctOffset(scanner.start()), end);
  }

  @Override
  public void end() throws IOException {
    super.end();
    int end = correctOffset(scanner == null ? 0 : scanner.offset());
    offsets.setOffset(end, end);
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    followInput();
  }

  @Override
  public void close() throws IOException {
    super.close();
    followInput(); // Lets go of the document.
  }

  private void followInput() {
    if (scanner != null) {
      scanner.reset(input);
    }
  }
}
