package org.mongoliansearch.lucene.text;

import static org.mongoliansearch.lucene.text.Characters.CYRILLIC;
import static org.mongoliansearch.lucene.text.Characters.INVISIBLE;
import static org.mongoliansearch.lucene.text.Characters.MARK;
import static org.mongoliansearch.lucene.text.Characters.WORD;

import java.util.BitSet;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Mends the letters of old fonts. Each character becomes one other, so offsets hold. */
final class OldFonts {
  private final Characters characters;
  private final Map<String, String> letters;
  private final BitSet legacy;
  private final int first;
  private final int last;
  private final Pattern degrees;
  private final char degree;

  OldFonts(Typography table, Characters characters) {
    this.characters = characters;
    letters = table.get("legacy");
    legacy = table.characters("legacy");
    first = legacy.nextSetBit(0);
    last = legacy.length() - 1;
    BitSet all = table.characters("legacy");
    IntStream.range(0, Character.MAX_VALUE).filter(c -> (characters.properties(c) & CYRILLIC) != 0).forEach(all::set);
    String letter = Typography.anyOf(all);
    String sign = table.anyOf("degree");
    degrees =
        Pattern.compile(
            "(?<=[0-9])" + sign + "(?!" + letter + "{2})|(?<!" + letter + ")" + sign
                + "(?=" + table.anyOf("scale") + "(?!" + letter + "))");
    degree = table.get("degree").values().iterator().next().charAt(0);
  }

  private boolean isNeeded(char[] chars, int limit) {
    for (int at = 0; at < limit; at++) {
      if ((char) (chars[at] - first) <= last - first && legacy.get(chars[at])) {
        return true;
      }
    }
    return false;
  }

  void mend(Block text) {
    if (!isNeeded(text.chars, text.limit)) {
      return;
    }
    for (Matcher found = degrees.matcher(text.toString()); found.find(); ) {
      text.chars[found.start()] = degree;
    }
    int start = 0;
    int seen = 0;
    for (int at = 0, code; at <= text.limit; at += Character.charCount(code)) {
      code = at < text.limit ? text.codeAt(at) : 0;
      int properties = characters.properties(code);
      if ((properties & (WORD | MARK | INVISIBLE)) != 0 || legacy.get(code)) {
        seen |= properties;
        continue;
      }
      for (int i = start; i < at && (seen & CYRILLIC) != 0; i++) {
        if (legacy.get(text.chars[i])) {
          text.chars[i] = letters.get(String.valueOf(text.chars[i])).charAt(0);
        }
      }
      start = at;
      seen = 0;
    }
  }
}
