package org.forebay.format.newave.deck;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forebay.model.check.Problem;

/** What an import leaves out or approximates. */
public final class Notes {
  /** How much a note matters, most first. */
  public enum Weight {
    /** A part of the model that the deck switches on is missing. */
    SWITCH,
    /** Data that NEWAVE would use are not used, or look like a slip. */
    DATA,
    /** The physics or the horizon differ from NEWAVE's. */
    APPROXIMATION,
    /** Only the import report tells it. */
    DETAIL
  }

  /** The summary names this many plants in a note. */
  private static final int MOST_NAMED = 4;

  private record Note(Weight weight, String place, String message) {}

  private final Map<Note, Set<String>> subjects = new LinkedHashMap<>();

  public void add(String place, String message) {
    add(Weight.DETAIL, place, message);
  }

  /** A detail that is told once, with a list of all that it applies to. */
  public void add(String place, String message, String subject) {
    add(Weight.DETAIL, place, message, subject);
  }

  public void add(Weight weight, String place, String message) {
    subjectsOf(new Note(weight, place, message));
  }

  /** A note that is told once, with a list of all that it applies to. */
  public void add(Weight weight, String place, String message, String subject) {
    subjectsOf(new Note(weight, place, message)).add(subject);
  }

  /** A note that is told once, with a list of the lines that it applies to. */
  void add(Weight weight, DeckLine line, String message) {
    add(weight, line.file(), message, "line " + line.number());
  }

  /** Puts a line's record in place of any earlier one with its key, and tells if there was one. */
  <K, V> void keepLast(Map<K, V> records, K key, V record, DeckLine line) {
    if (records.containsKey(key)) {
      repeated(line);
    }
    records.put(key, record);
  }

  /** Tells that a line replaces an earlier one. */
  void repeated(DeckLine line) {
    add(Weight.DATA, line, "where a record is repeated, only the last one counts");
  }

  private Set<String> subjectsOf(Note note) {
    return subjects.computeIfAbsent(note, key -> new LinkedHashSet<>());
  }

  /** What bears on the results, most important first, with short lists of plants. */
  public List<Problem> summary() {
    return ranked()
        .filter(note -> note.weight() != Weight.DETAIL)
        .map(note -> warning(note, named(note)))
        .toList();
  }

  /** All that the summary leaves out or cuts short. */
  public List<Problem> details() {
    return ranked()
        .filter(note -> note.weight() == Weight.DETAIL || named(note) < subjectsOf(note).size())
        .map(note -> warning(note, Integer.MAX_VALUE))
        .toList();
  }

  private static int named(Note note) {
    return note.weight() == Weight.SWITCH ? Integer.MAX_VALUE : MOST_NAMED;
  }

  private Stream<Note> ranked() {
    return subjects.keySet().stream().sorted(Comparator.comparing(Note::weight));
  }

  private Problem warning(Note note, int mostNamed) {
    Set<String> names = subjectsOf(note);
    String more = names.size() > mostNamed ? " and " + (names.size() - mostNamed) + " more" : "";
    String list = names.stream().limit(mostNamed).collect(Collectors.joining(", ", ": ", more));
    return Problem.warning(note.place(), note.message() + (names.isEmpty() ? "" : list) + ".");
  }
}
