package org.mongoliansearch.lucene.text;

import static org.mongoliansearch.lucene.text.Characters.WORD;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.mongoliansearch.lucene.traditional.TraditionalScript;

/** The scanner that reads numbers, capitals and text from PDFs. It looks one segment ahead. */
final class StagedScanner implements WordScanner {
  private final Stages rules;
  private final Block text;
  private Word word;
  private Word ahead;
  private final Word suffix;
  private final List<String> suffixNames = new ArrayList<>();
  private boolean waiting; // whether `ahead` holds the next word
  private boolean hasScript; // whether the block has any of the traditional script
  private int at;
  private int gapKinds;

  StagedScanner(Stages rules, int bufferSize) {
    this.rules = rules;
    text = new Block(bufferSize, rules::endsBlock);
    word = new Word(rules.characters);
    ahead = new Word(rules.characters);
    suffix = new Word(rules.characters);
  }

  @Override
  public void reset(Reader reader) {
    text.reset(reader);
    waiting = false;
    at = 0;
  }

  @Override
  public boolean next() throws IOException {
    while (!waiting && !read(word)) {
      at = 0;
      if (!text.next()) {
        return false;
      }
      hasScript = rules.rewrite(text);
    }
    if (waiting) {
      Word spare = word;
      word = ahead;
      ahead = spare;
    }
    waiting = false;
    if (!hasScript && text.peek(at) == ' ' && rules.isFirm(text.chars[at - 1], text.peek(at + 1))) {
      at++;
    } else {
      extend(word);
    }
    if (hasScript) {
      convert();
    }
    return true;
  }

  private void extend(Word last) {
    do {
      waiting = read(ahead);
    } while (waiting && rules.takesIn(last, ahead, text, gapKinds));
  }

  /** Takes in the suffixes that are written apart, and spells a word of the traditional script in Cyrillic. */
  private void convert() {
    suffixNames.clear();
    while (waiting
        && TraditionalScript.isWord(ahead.chars, ahead.length)
        && rules.script.isSuffix(text.subSequence(word.end, ahead.start), ahead.term())) {
      suffixNames.add(rules.script.suffixNames(ahead.term()));
      suffix.copy(ahead);
      extend(suffix);
      word.end = suffix.end;
    }
    if (TraditionalScript.isWord(word.chars, word.length)) {
      word.set(rules.script.formOf(word.term(), suffixNames));
      word.capitals = false;
    }
  }

  private boolean read(Word segment) {
    gapKinds = 0;
    for (int code; at < text.limit; at += Character.charCount(code)) {
      code = text.codeAt(at);
      int properties = rules.characters.properties(code);
      if ((properties & WORD) != 0) {
        if (!rules.segmenter.readPlain(text, at, segment)) {
          rules.segmenter.read(text, at, segment);
        }
        at = segment.end;
        return true;
      }
      gapKinds |= properties;
    }
    return false;
  }

  @Override
  public char[] word() {
    return word.chars;
  }

  @Override
  public int length() {
    return word.length;
  }

  @Override
  public int start() {
    return text.before + word.start;
  }

  @Override
  public int end() {
    return text.before + word.end;
  }

  @Override
  public Casing casing() {
    if (!word.capitals || !Casing.fitsAbbreviation(word.length) || !rules.isMongolian(word)) {
      return Casing.ORDINARY;
    }
    return word.hasEnding ? Casing.CAPITALS_WITH_ENDING : Casing.CAPITALS;
  }

  @Override
  public int offset() {
    return text.offset();
  }
}
