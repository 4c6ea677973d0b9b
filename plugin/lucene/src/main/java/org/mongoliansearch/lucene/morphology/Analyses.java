package org.mongoliansearch.lucene.morphology;

import static org.mongoliansearch.lucene.morphology.Grammar.DEPTH;

import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;
import org.mongoliansearch.lucene.table.WordTable;

/**
 * Every way in which one word can be a lemma with suffixes: longest ending first, then in the model's order.
 * It is used again for each word, by one thread. A lemma is spelt out only on request.
 */
final class Analyses {
  final Candidates candidates = new Candidates();

  private final Grammar grammar;
  private final long[] fits;
  private char[] word;
  private char[] lemma = new char[32];

  // By the length of a beginning of the word.
  private int[] letters = new int[0]; // shifted by DEPTH, with "no letter" in front
  private int[] hashes;
  private int[] harmonies;
  private int[] nodes;

  // By analysis.
  private int[] rules = new int[64];
  private int[] splits = new int[64];
  private int size;

  Analyses(Grammar grammar) {
    this.grammar = grammar;
    fits = new long[grammar.contextWords];
  }

  /** Analyses a word of Mongolian letters, and returns the number of analyses. */
  int find(char[] text) {
    read(text);
    int split = word.length;
    for (nodes[split] = 0; split > 1; split--) {
      nodes[split - 1] = grammar.child(nodes[split], letters[DEPTH + split - 1]);
      if (nodes[split - 1] == 0) {
        break;
      }
    }
    for (size = 0; split <= word.length; split++) {
      select(split, grammar.firstRule(nodes[split]), grammar.endOfRules(nodes[split]));
    }
    return size;
  }

  private void read(char[] text) {
    word = text;
    Alphabet alphabet = grammar.alphabet;
    if (letters.length < DEPTH + word.length) {
      int room = DEPTH + 2 * word.length;
      letters = new int[room];
      hashes = new int[room];
      harmonies = new int[room];
      nodes = new int[room];
      Arrays.fill(letters, 0, DEPTH, alphabet.size());
      harmonies[0] = 1; // A stem of neutral letters is of the first class.
    }
    for (int i = 0; i < word.length; i++) {
      int letter = alphabet.number(word[i]);
      int harmony = alphabet.harmony(letter);
      letters[DEPTH + i] = letter;
      hashes[i + 1] = WordTable.extend(hashes[i], word[i]);
      harmonies[i + 1] = harmony == 0 ? harmonies[i] : harmony;
    }
  }

  private void select(int split, int first, int end) {
    if (first == end) {
      return;
    }
    for (int i = 0; i < fits.length; i++) {
      long bits = -1;
      for (int place = 0; place < DEPTH; place++) {
        bits &= grammar.fits(place, letters[DEPTH + split - 1 - place], i);
      }
      fits[i] = bits;
    }
    int[] found = rules = ArrayUtil.grow(rules, size + end - first);
    int[] conditions = grammar.conditions;
    int harmony = Integer.numberOfTrailingZeros(harmonies[split]);
    int count = size;
    // Without a branch, as no processor can predict which rules fit.
    for (int rule = first; rule < end; rule++) {
      int condition = conditions[rule];
      found[count] = rule;
      count += (int) (fits[condition >>> 22] >>> (condition >>> 16)) & condition >>> harmony & 1;
    }
    splits = ArrayUtil.grow(splits, count);
    Arrays.fill(splits, size, count, split);
    size = count;
  }

  Grammar.Rule rule(int i) {
    return grammar.rules[rules[i]];
  }

  boolean inHarmony(int i) {
    return (rule(i).harmonies() & harmonies[splits[i]]) != 0;
  }

  /** Where the ending begins in the word. */
  int split(int i) {
    return splits[i];
  }

  /** So many letters at the start of the lemma are the word's. */
  int shared(int i) {
    Join join = rule(i).join();
    return join.cut > 0 || join.insert.length > 0 ? kept(i, join) : splits[i];
  }

  /** How many letters stay in front of the inserted ones and the stem's last. */
  private int kept(int i, Join join) {
    return Math.max(0, splits[i] - 1 - join.cut);
  }

  int length(int i) {
    Join join = rule(i).join();
    return kept(i, join) + join.insert.length + 1 + join.add.length;
  }

  int hash(int i) {
    Join join = rule(i).join();
    int hash = hashes[kept(i, join)];
    for (char letter : join.insert) {
      hash = WordTable.extend(hash, letter);
    }
    hash = WordTable.extend(hash, word[splits[i] - 1]);
    for (char letter : join.add) {
      hash = WordTable.extend(hash, letter);
    }
    return hash;
  }

  /** The lemma, at the start of a buffer that the next call overwrites. */
  char[] spell(int i) {
    Join join = rule(i).join();
    lemma = ArrayUtil.grow(lemma, length(i));
    int at = kept(i, join);
    System.arraycopy(word, 0, lemma, 0, at);
    for (char letter : join.insert) {
      lemma[at++] = letter;
    }
    lemma[at++] = word[splits[i] - 1];
    for (char letter : join.add) {
      lemma[at++] = letter;
    }
    return lemma;
  }

  char[] lemma(int i) {
    return Arrays.copyOf(spell(i), length(i));
  }

  /** The lemma's value in a table. */
  int lookUp(int i, WordTable table) {
    int hash = hash(i);
    return table.mayContain(hash) ? table.get(spell(i), 0, length(i), hash) : WordTable.ABSENT;
  }
}
