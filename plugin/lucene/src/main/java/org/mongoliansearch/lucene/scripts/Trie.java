package org.mongoliansearch.lucene.scripts;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Words as a tree of letters, each with a cost. A node is a number. Safe to share once it is filled. */
final class Trie {
  static final int ROOT = 0;
  static final int NONE = -1;

  private static final String CLASSES = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
  private static final int COST_STEP = 5;
  private static final Pattern ITEM = Pattern.compile("([0-9]*)([^A-Za-z]*)(.)");

  private char[] letters = new char[1];
  private int[] children = {NONE}; // the first of each node
  private int[] siblings = {NONE};
  private byte[] own = {NONE};
  private byte[] least = {0};
  private int size = 1;

  /** Of the model's section {@code words}, as {@code analyzer/scripts/trie.py} packs it. */
  static Trie unpacked(List<String[]> rows, LetterCosts letterCosts) {
    Trie trie = new Trie();
    for (String[] row : rows) {
      StringBuilder word = new StringBuilder(row[0]);
      for (Matcher item = ITEM.matcher(row[2]); item.find(); ) {
        word.setLength(word.length() - (item.group(1).isEmpty() ? 0 : Integer.parseInt(item.group(1))));
        trie.add(word.append(item.group(2)), CLASSES.indexOf(item.group(3)));
        letterCosts.count(word);
      }
    }
    trie.resize(trie.size);
    return trie;
  }

  /** Of words that cost nothing. */
  static Trie of(List<String> words) {
    Trie trie = new Trie();
    words.forEach(word -> trie.add(word, 0));
    return trie;
  }

  private void add(CharSequence word, int costClass) {
    int node = ROOT;
    for (int i = 0; i < word.length(); i++) {
      int next = child(node, word.charAt(i));
      node = next == NONE ? addChild(node, word.charAt(i)) : next;
      least[node] = (byte) Math.min(least[node], costClass);
    }
    own[node] = (byte) costClass;
  }

  private int addChild(int parent, char letter) {
    if (size == letters.length) {
      resize(2 * size);
    }
    letters[size] = letter;
    children[size] = NONE;
    siblings[size] = children[parent];
    own[size] = NONE;
    least[size] = Byte.MAX_VALUE;
    children[parent] = size;
    return size++;
  }

  private void resize(int length) {
    letters = Arrays.copyOf(letters, length);
    children = Arrays.copyOf(children, length);
    siblings = Arrays.copyOf(siblings, length);
    own = Arrays.copyOf(own, length);
    least = Arrays.copyOf(least, length);
  }

  private int child(int node, char letter) {
    int child = children[node];
    while (child != NONE && letters[child] != letter) {
      child = siblings[child];
    }
    return child;
  }

  /** The node that these letters lead to, or NONE. */
  int follow(int from, String text) {
    int node = from;
    for (int i = 0; i < text.length() && node != NONE; i++) {
      node = child(node, text.charAt(i));
    }
    return node;
  }

  boolean isWord(int node) {
    return node != NONE && own[node] != NONE;
  }

  /** Of the word that ends here. */
  int cost(int node) {
    return own[node] * COST_STEP;
  }

  /** Of the cheapest word that begins so. */
  int least(int node) {
    return least[node] * COST_STEP;
  }
}
