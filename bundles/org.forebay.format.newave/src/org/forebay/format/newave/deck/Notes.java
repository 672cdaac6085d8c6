package org.forebay.format.newave.deck;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.forebay.model.check.Problem;

/** What an import leaves out or approximates. */
public final class Notes {
  private record Note(String place, String message) {}

  private final Map<Note, Set<String>> subjects = new LinkedHashMap<>();

  public void add(String place, String message) {
    subjects.computeIfAbsent(new Note(place, message), key -> new LinkedHashSet<>());
  }

  /** A note that is told once, with a list of all that it applies to. */
  public void add(String place, String message, String subject) {
    subjects.computeIfAbsent(new Note(place, message), key -> new LinkedHashSet<>()).add(subject);
  }

  /** One warning a note. Each names at most so many of its subjects. */
  public List<Problem> warnings(int mostNamed) {
    return subjects.entrySet().stream()
        .map(
            entry -> {
              Set<String> names = entry.getValue();
              String list =
                  names.stream()
                      .limit(mostNamed)
                      .collect(
                          Collectors.joining(
                              ", ",
                              ": ",
                              names.size() > mostNamed
                                  ? " and " + (names.size() - mostNamed) + " more"
                                  : ""));
              return Problem.warning(
                  entry.getKey().place(),
                  entry.getKey().message() + (names.isEmpty() ? "" : list) + ".");
            })
        .toList();
  }
}
