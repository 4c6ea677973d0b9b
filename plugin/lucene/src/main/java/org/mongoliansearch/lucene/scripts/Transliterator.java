package org.mongoliansearch.lucene.scripts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.mongoliansearch.lucene.scripts.EditCosts.Progress;
import org.mongoliansearch.lucene.scripts.EditCosts.Way;
import org.mongoliansearch.lucene.table.Sections;
import org.mongoliansearch.lucene.table.WordTable;

/**
 * The Cyrillic words that a typed word in small letters may stand for, by the costs of {@code transliteration.py}.
 * Safe to share between threads.
 */
public final class Transliterator {
  /** The least cost of a word that neither the texts nor the lexicon have. */
  public static final int GUESSED = 260;

  /** No word that the texts lacked costs less. */
  public static final int UNSEEN = 150;

  private static final int LONGEST = 40; // A longer run of letters is no word.
  private static final int INFLECTED = 75;
  private static final int PLAIN = 25; // Typing that costs more leaves a vowel out.
  private static final int PLAUSIBLE = 65;
  private static final int PLAUSIBLE_A_LETTER = 5;
  private static final int A_LETTER_OF_ENDING = 10; // A long stem is the likelier to be one.
  private static final int SHORTEST_STEM = 2;
  private static final int TRIED_FORMS = 40;
  private static final int BEAM = 6;
  private static final int GUESSES = 3;
  private static final int KEPT = 16;
  private static final int CACHED = 10_000;

  /** A word, with the cost of meeting it in a text and of typing it so. */
  public record Reading(String word, int cost) {}

  private record Form(int rough, String word, int typing) {}

  private final EditCosts editCosts;
  private final LetterCosts letterCosts;
  private final Trie words;
  private final Trie endings;
  private final WordTable english;
  private final Map<String, Reading> shorthands = new HashMap<>();
  private final ToIntFunction<String> knownCost;
  private final Map<String, List<Reading>> wholeWords = new ConcurrentHashMap<>();
  private final Map<String, List<Reading>> beginnings = new ConcurrentHashMap<>();

  /** {@code knownCost} is that of a word as a form of the lexicon's, or {@link WordTable#ABSENT}. */
  public Transliterator(Sections model, ToIntFunction<String> knownCost) {
    this.knownCost = knownCost;
    editCosts = new EditCosts(model);
    letterCosts = new LetterCosts(model.lines("alphabet").get(0));
    words = Trie.unpacked(model.rows("words"), letterCosts);
    endings = Trie.of(model.rows("endings").stream().map(row -> row[0]).toList());
    english = model.table("english");
    model.rows("shorthands").forEach(row -> shorthands.put(row[0], new Reading(row[1], Integer.parseInt(row[2]))));
  }

  /** The likeliest words, cheapest first. A Cyrillic word may be among its own. */
  public List<Reading> readings(String typed) {
    return cached(wholeWords, typed, this::read);
  }

  /** The same for an unfinished word: the beginnings of words, each at the cost of its cheapest. */
  public List<Reading> beginnings(String typed) {
    return cached(beginnings, typed, this::readBeginning);
  }

  /** Of meeting this word in English text, or {@link #GUESSED} if it is no common one. */
  public int englishCost(String word) {
    int cost = english.get(word.toCharArray(), 0, word.length());
    return cost == WordTable.ABSENT ? GUESSED : cost;
  }

  private static List<Reading> cached(
      Map<String, List<Reading>> cache, String typed, Function<String, Map<String, Integer>> reader) {
    if (typed.isEmpty() || typed.length() > LONGEST) {
      return List.of();
    }
    List<Reading> found = cache.get(typed);
    if (found == null) {
      found =
          reader.apply(typed).entrySet().stream()
              .map(entry -> new Reading(entry.getKey(), entry.getValue()))
              .sorted(Comparator.comparingInt(Reading::cost).thenComparing(Reading::word))
              .limit(KEPT)
              .toList();
      if (cache.size() >= CACHED) {
        cache.clear();
      }
      cache.put(typed, found);
    }
    return found;
  }

  private List<Progress> search(String typed) {
    return editCosts.search(typed, words, PLAUSIBLE + PLAUSIBLE_A_LETTER * typed.length());
  }

  private Map<String, Integer> readBeginning(String typed) {
    Map<String, Integer> found = new HashMap<>();
    for (Progress progress : search(typed)) {
      // A longer beginning adds no word to a shorter one.
      if (progress.at() == typed.length() && found.keySet().stream().noneMatch(progress.beginning()::startsWith)) {
        found.put(progress.beginning(), progress.bound());
      }
    }
    return found.isEmpty() ? read(typed) : found;
  }

  private Map<String, Integer> read(String typed) {
    Map<String, Integer> found = new HashMap<>();
    List<Progress> stems = search(typed);
    for (Progress progress : stems) {
      if (progress.at() == typed.length() && words.isWord(progress.node())) {
        found.put(progress.beginning(), progress.cost() + words.cost(progress.node()));
      }
    }
    Reading meant = shorthands.get(typed);
    if (meant != null) {
      int node = words.follow(Trie.ROOT, meant.word);
      found.merge(meant.word, meant.cost + (words.isWord(node) ? words.cost(node) : UNSEEN), Math::min);
    }
    if (found.values().stream().allMatch(cost -> cost > UNSEEN)) {
      for (Form form : inflected(typed, stems)) {
        int known = found.containsKey(form.word) ? WordTable.ABSENT : knownCost.applyAsInt(form.word);
        if (known != WordTable.ABSENT) {
          found.put(form.word, form.typing + Math.max(UNSEEN, known * 2 / 3 + INFLECTED));
        }
      }
    }
    List<Progress> guesses = transliterated(typed);
    for (Progress guess : guesses) {
      found.putIfAbsent(guess.beginning(), GUESSED + guess.bound() - guesses.get(0).bound());
    }
    return found;
  }

  /** The beginnings of listed words, with an ending. */
  private List<Form> inflected(String typed, List<Progress> stems) {
    Map<String, List<Progress>> ways = new HashMap<>();
    List<Form> forms = new ArrayList<>();
    for (Progress stem : stems) {
      String rest = typed.substring(stem.at());
      if (stem.beginning().length() >= SHORTEST_STEM) {
        for (Progress ending : ways.computeIfAbsent(rest, this::endings)) {
          int typing = stem.cost() + ending.cost();
          forms.add(new Form(typing + A_LETTER_OF_ENDING * rest.length(), stem.beginning() + ending.beginning(), typing));
        }
      }
    }
    return forms.stream().sorted(Comparator.comparingInt(Form::rough)).limit(TRIED_FORMS).toList();
  }

  private List<Progress> endings(String typed) {
    return editCosts.search(typed, endings, PLAIN + typed.length()).stream()
        .filter(progress -> progress.at() == typed.length() && endings.isWord(progress.node()))
        .limit(BEAM)
        .toList();
  }

  /** Letter by letter, the spellings that look most like a word; none if a letter stands for nothing. */
  private List<Progress> transliterated(String typed) {
    List<List<Progress>> beams = new ArrayList<>();
    for (int at = 0; at <= typed.length(); at++) {
      beams.add(new ArrayList<>());
    }
    beams.get(0).add(Progress.START);
    for (int at = 0; at < typed.length(); at++) {
      List<Way> ways = editCosts.ways(typed, at);
      for (Progress stem : cheapest(beams.get(at), BEAM)) {
        for (Way way : ways) {
          if (way.width() > 0 && way.follows(stem.beginning())) {
            int added = letterCosts.cost(stem.beginning() + way.meant(), stem.beginning().length());
            beams.get(at + way.width()).add(stem.then(way, Trie.NONE, stem.bound() - stem.cost() + added));
          }
        }
      }
    }
    return cheapest(beams.get(typed.length()), GUESSES);
  }

  private static List<Progress> cheapest(List<Progress> beam, int count) {
    return beam.stream().sorted(Progress.CHEAPEST).limit(count).toList();
  }
}
