package org.mongoliansearch.lucene.morphology;

/** How to get the lemma from a word without its ending: a row of the model's section {@code joins}. */
final class Join {
  static final int NOUN = 0;
  static final int VERB = 1;

  final int number; // of its row
  final int wordClass;
  final int context;
  final int cut; // letters taken out before the stem's last one
  final char[] insert; // put in before the last one
  final char[] add; // put on the end
  final int needs;
  final int avoids;
  final int cost;
  final boolean inPaper;
  final boolean forNative;
  final boolean forLoanwords;
  final boolean strict;

  Join(int number, String[] row, int context) {
    this.number = number;
    wordClass = row[0].equals("verb") ? VERB : NOUN;
    this.context = context;
    cut = Integer.parseInt(row[2]);
    insert = row[3].toCharArray();
    add = row[4].toCharArray();
    needs = Integer.parseInt(row[5]);
    avoids = Integer.parseInt(row[6]);
    cost = Integer.parseInt(row[7]);
    inPaper = !row[8].equals("no");
    forNative = row[8].equals("any") || row[8].equals("native");
    forLoanwords = row[8].equals("any") || row[8].equals("loan");
    strict = row[9].equals("strict");
  }
}
