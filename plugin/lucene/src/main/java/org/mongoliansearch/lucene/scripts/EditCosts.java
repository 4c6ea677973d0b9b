package org.mongoliansearch.lucene.scripts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.mongoliansearch.lucene.table.Sections;

/** What it costs to type a word in a certain way: the habits of {@code edit_costs.py}, without its mistakes. */
final class EditCosts {
  private static final Set<String> HABITS = Set.of("latin", "keyboard", "clipped");
  private static final int WIDEST = 4; // No letter is typed with more characters.
  private static final int STEPS = 700;

  /** A way of typing {@code meant}, after one of the letters {@code after} or, with none, anywhere. */
  record Way(String meant, int width, String after, int first, int again, int row) {
    boolean follows(String beginning) {
      return after.isEmpty() || (!beginning.isEmpty() && after.indexOf(beginning.charAt(beginning.length() - 1)) >= 0);
    }
  }

  /** {@code beginning} was meant by what was typed before {@code at}, at {@code cost}, by the habits in {@code rows}. */
  record Progress(int bound, int at, String beginning, int node, int cost, BitSet rows) {
    static final Progress START = new Progress(0, 0, "", Trie.ROOT, 0, new BitSet());
    static final Comparator<Progress> CHEAPEST = Comparator.comparingInt(Progress::bound).thenComparing(Progress::beginning);

    /** No word that is reached from the new progress costs less than its typing and {@code ahead}. */
    Progress then(Way way, int next, int ahead) {
      int total = cost + (rows.get(way.row) ? way.again : way.first);
      BitSet used = (BitSet) rows.clone();
      used.set(way.row);
      return new Progress(total + ahead, at + way.width, beginning + way.meant, next, total, used);
    }
  }

  private final Map<String, List<Way>> ways = new HashMap<>();

  EditCosts(Sections model) {
    for (String letter : model.lines("alphabet").get(0).split("")) {
      add(letter, new Way(letter, 1, "", 0, 0, 0));
    }
    int number = 0;
    for (String[] row : model.rows("habits")) {
      if (HABITS.contains(row[0])) {
        addRow(row, ++number);
      }
    }
  }

  private void addRow(String[] row, int number) {
    for (String meant : row[1].split(" ")) {
      for (String item : row[2].split(" ")) {
        String typed = item.replace("-", "");
        add(typed, new Way(meant, typed.length(), row[3], Integer.parseInt(row[4]), Integer.parseInt(row[5]), number));
      }
    }
  }

  private void add(String typed, Way way) {
    ways.computeIfAbsent(typed, key -> new ArrayList<>()).add(way);
  }

  /** What the typed word can stand for, from this place. */
  List<Way> ways(String typed, int at) {
    List<Way> found = new ArrayList<>();
    for (int end = at; end <= Math.min(typed.length(), at + WIDEST); end++) {
      found.addAll(ways.getOrDefault(typed.substring(at, end), List.of()));
    }
    return found;
  }

  /** Follows the typed word through a tree of words, cheapest first, for a bounded number of steps. */
  List<Progress> search(String typed, Trie words, int ceiling) {
    List<Progress> visited = new ArrayList<>();
    Set<Long> seen = new HashSet<>();
    PriorityQueue<Progress> queue = new PriorityQueue<>(Progress.CHEAPEST);
    queue.add(Progress.START);
    while (!queue.isEmpty() && visited.size() < STEPS) {
      Progress progress = queue.poll();
      if (!seen.add((long) progress.node << Integer.SIZE | progress.at)) {
        continue;
      }
      visited.add(progress);
      for (Way way : ways(typed, progress.at)) {
        int node = way.follows(progress.beginning) ? words.follow(progress.node, way.meant) : Trie.NONE;
        if (node != Trie.NONE) {
          Progress next = progress.then(way, node, words.least(node));
          if (next.cost <= ceiling) {
            queue.add(next);
          }
        }
      }
    }
    return visited;
  }
}
