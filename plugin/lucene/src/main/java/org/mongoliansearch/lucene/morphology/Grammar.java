package org.mongoliansearch.lucene.morphology;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.ArrayUtil;
import org.mongoliansearch.lucene.table.Sections;

/** The model's endings as a tree that is read from the right, and the rules of each ending. */
final class Grammar {
  static final int DEPTH = 4; // A join looks at no more letters than this.

  /** A join with a stack of suffixes, for words of some classes of harmony. */
  record Rule(Join join, int stack, int harmonies, int cost, boolean inPaper) {}

  final Alphabet alphabet;
  final int contextWords; // the longs that hold one bit for each context
  final List<Join> joins = new ArrayList<>();
  final Rule[] rules;
  final int[] conditions; // of each rule, side by side for speed: context << 16 | harmonies that it accepts

  private final long[] fits;
  private final int width; // A node is a child for each letter, then the start and the end of its rules.
  private int[] tree;
  private int treeSize;

  Grammar(Sections model) {
    alphabet = new Alphabet(model);
    Map<String, Integer> contexts = new LinkedHashMap<>();
    for (String[] row : model.rows("joins")) {
      contexts.putIfAbsent(row[1], contexts.size());
      joins.add(new Join(joins.size(), row, contexts.get(row[1])));
    }
    contextWords = (contexts.size() + 63) / 64;
    fits = new long[DEPTH * (alphabet.size() + 1) * contextWords];
    for (Map.Entry<String, Integer> context : contexts.entrySet()) {
      addContext(context.getKey(), context.getValue());
    }
    treeSize = width = alphabet.size() + 2;
    rules = readEndings(model);
    conditions = new int[rules.length];
    for (int i = 0; i < rules.length; i++) {
      conditions[i] = rules[i].join.context << 16 | (rules[i].join.strict ? rules[i].harmonies : 0xFFFF);
    }
  }

  private void addContext(String context, int number) {
    String[] sets = context.isBlank() ? new String[0] : context.trim().split(" +");
    for (int place = 0; place < DEPTH; place++) {
      for (int letter = 0; letter <= alphabet.size(); letter++) {
        if (place >= sets.length
            || letter < alphabet.size()
                && sets[sets.length - 1 - place].indexOf(alphabet.letters.charAt(letter)) >= 0) {
          fits[fitsAt(place, letter) + number / 64] |= 1L << number;
        }
      }
    }
  }

  /** Each line is an ending, a tab, and items "join,stack,harmonies" separated by spaces. */
  private Rule[] readEndings(Sections model) {
    List<String[]> stacks = model.rows("stacks");
    int[] costs = new int[stacks.size()];
    boolean[] inPaper = new boolean[stacks.size()];
    for (int i = 0; i < costs.length; i++) {
      costs[i] = Integer.parseInt(stacks.get(i)[1]);
      inPaper[i] = stacks.get(i)[2].equals("yes");
    }
    char[] body = model.body("endings").toCharArray();
    tree = new int[width + body.length];
    List<Rule> found = new ArrayList<>();
    int[] item = new int[3];
    for (int at = 0; at < body.length; at++) {
      int start = at;
      while (body[at] != '\t') {
        at++;
      }
      int node = addEnding(body, start, at);
      tree[node + width - 2] = found.size();
      while (body[at] != '\n') {
        for (int i = 0; i < item.length; i++) {
          for (item[i] = 0; body[++at] > ','; ) {
            item[i] = item[i] * 10 + Sections.digit(body[at]);
          }
        }
        Join join = joins.get(item[0]);
        found.add(new Rule(join, item[1], item[2], join.cost + costs[item[1]], join.inPaper && inPaper[item[1]]));
      }
      tree[node + width - 1] = found.size();
    }
    return found.toArray(new Rule[0]);
  }

  private int addEnding(char[] text, int start, int end) {
    int node = 0;
    for (int i = end - 1; i >= start; i--) {
      int branch = node + alphabet.number(text[i]);
      if (tree[branch] == 0) {
        tree[branch] = treeSize;
        treeSize += width;
        tree = ArrayUtil.grow(tree, treeSize);
      }
      node = tree[branch];
    }
    return node;
  }

  private int fitsAt(int place, int letter) {
    return (place * (alphabet.size() + 1) + letter) * contextWords;
  }

  /** Bits of the contexts that allow a letter at a place from the stem's end. One past the last is no letter. */
  long fits(int place, int letter, int contextWord) {
    return fits[fitsAt(place, letter) + contextWord];
  }

  /** The node of an ending with one more letter in front, or 0, the root, if there is none. */
  int child(int node, int letter) {
    return tree[node + letter];
  }

  int firstRule(int node) {
    return tree[node + width - 2];
  }

  int endOfRules(int node) {
    return tree[node + width - 1];
  }
}
