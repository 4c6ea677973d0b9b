package org.mongoliansearch.lucene;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.mongoliansearch.lucene.model.Model;
import org.mongoliansearch.lucene.model.ModelFiles;

/** For queries: the words in quotation marks alone, with an empty position before each phrase. */
public final class MongolianQuotedTokenizer extends Tokenizer {
  // As in indexing/query/parser.py. Marks of one kind pair first.
  private static final Pattern QUOTED =
      Pattern.compile("«[^«»]*»|\"[^\"]*\"|[“„][^“”„]*[”“]|[\"“„«][^\"“”„«»]*[\"”“»]");

  private record Word(String term, String type, int start, int end, int phrase) {}

  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final OffsetAttribute offsets = addAttribute(OffsetAttribute.class);
  private final PositionIncrementAttribute increment = addAttribute(PositionIncrementAttribute.class);
  private final TypeAttribute type = addAttribute(TypeAttribute.class);
  private final int modelVersion;
  private Deque<Word> words;
  private int length;
  private int lastPhrase;

  public MongolianQuotedTokenizer(int modelVersion) {
    this.modelVersion = ModelFiles.require(modelVersion);
  }

  @Override
  public boolean incrementToken() throws IOException {
    clearAttributes();
    if (words == null) {
      read();
    }
    Word word = words.poll();
    if (word == null) {
      return false;
    }
    term.append(word.term);
    type.setType(word.type);
    offsets.setOffset(correctOffset(word.start), correctOffset(word.end));
    increment.setPositionIncrement(word.phrase == lastPhrase ? 1 : 2);
    lastPhrase = word.phrase;
    return true;
  }

  private void read() throws IOException {
    StringWriter text = new StringWriter();
    length = (int) input.transferTo(text);
    words = new ArrayDeque<>();
    for (Matcher phrase = QUOTED.matcher(text.toString()); phrase.find(); ) {
      int from = phrase.start() + 1;
      Model.of(modelVersion).text().scan(
          text.getBuffer().substring(from, phrase.end() - 1),
          (word, start, end, casing) -> words.add(new Word(new String(word), casing.type(), from + start, from + end, from)));
    }
  }

  @Override
  public void end() throws IOException {
    super.end();
    offsets.setOffset(correctOffset(length), correctOffset(length));
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    words = null;
    length = 0;
    lastPhrase = 0;
  }
}
