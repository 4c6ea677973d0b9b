package org.mongoliansearch.lucene.morphology;

import static org.mongoliansearch.lucene.morphology.Lexicon.BEHAVIOUR_VALUES;
import static org.mongoliansearch.lucene.table.WordTable.ABSENT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mongoliansearch.lucene.table.Sections;
import org.mongoliansearch.lucene.table.WordTable;

/** Nouns from verbs: агааржуулах → агааржуулагч. */
final class Derivations {
  private record Row(char[] infinitive, int added, int least) {}

  /** The nouns' endings are a tree that is read from the right. */
  private record Node(Node[] children, List<Row> rows) {}

  private final Alphabet alphabet;
  private final Node root;

  Derivations(Sections model, Alphabet alphabet) {
    this.alphabet = alphabet;
    root = newNode();
    for (String[] row : model.rows("derivations")) {
      Node node = root;
      for (int i = row[0].length() - 1; i >= 0; i--) {
        int letter = alphabet.number(row[0].charAt(i));
        if (node.children[letter] == null) {
          node.children[letter] = newNode();
        }
        node = node.children[letter];
      }
      int least = Integer.parseInt(row[3]) * BEHAVIOUR_VALUES;
      node.rows.add(new Row(row[1].toCharArray(), Integer.parseInt(row[2]), least));
    }
  }

  private Node newNode() {
    return new Node(new Node[alphabet.size()], new ArrayList<>());
  }

  /** The lemma's entry as a noun from one of the user's or the shipped verbs, or {@code NEVER}. */
  int entry(char[] lemma, int length, WordTable own, WordTable shipped) {
    int best = ByLexicon.NEVER;
    Node node = root;
    for (int stem = length - 1; stem >= 0 && (node = node.children[alphabet.number(lemma[stem])]) != null; stem--) {
      int stemHash = node.rows.isEmpty() ? 0 : WordTable.hash(lemma, 0, stem);
      for (Row row : node.rows) {
        int hash = stemHash;
        for (char letter : row.infinitive) {
          hash = WordTable.extend(hash, letter);
        }
        if (shipped.mayContain(hash) || own.mayContain(hash)) {
          char[] verb = Arrays.copyOf(lemma, stem + row.infinitive.length);
          System.arraycopy(row.infinitive, 0, verb, stem, row.infinitive.length);
          int entry = own.get(verb, 0, verb.length, hash);
          entry = entry != ABSENT ? entry : shipped.get(verb, 0, verb.length, hash);
          if (entry >= row.least) {
            best = Math.min(best, entry - entry % BEHAVIOUR_VALUES + row.added);
          }
        }
      }
    }
    return best;
  }
}
