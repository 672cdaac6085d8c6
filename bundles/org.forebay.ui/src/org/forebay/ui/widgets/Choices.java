package org.forebay.ui.widgets;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.forebay.model.field.Text;

/** The order of a list of names, and which of them some typing means. */
public final class Choices {
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final int LONGEST_NUMBER = 12;

  private Choices() {}

  /** In the alphabet's order whatever their case and accents, with "Unit 2" before "Unit 10". */
  public static List<String> sorted(List<String> names) {
    record Keyed(String key, String name) {}
    return names.stream()
        .map(name -> new Keyed(withPaddedNumbers(plain(name)), name))
        .sorted(Comparator.comparing(Keyed::key))
        .map(Keyed::name)
        .toList();
  }

  /** Those that start with the typed text, and then those that have it further on. */
  static List<String> matching(List<String> names, String typed) {
    String part = plain(typed);
    return Stream.concat(
            names.stream().filter(name -> plain(name).startsWith(part)),
            names.stream().filter(name -> plain(name).indexOf(part) > 0))
        .toList();
  }

  /** The name that was typed, or the only one that starts so. It never guesses between two. */
  static Optional<String> meant(List<String> names, String typed) {
    String part = plain(typed);
    if (part.isEmpty() || names.contains(typed.strip())) {
      return Optional.of(typed.strip()).filter(names::contains);
    }
    List<String> whole = names.stream().filter(name -> plain(name).equals(part)).toList();
    List<String> fitting =
        whole.isEmpty()
            ? names.stream().filter(name -> plain(name).startsWith(part)).toList()
            : whole;
    return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
  }

  private static String plain(String name) {
    return ACCENTS
        .matcher(Normalizer.normalize(Text.folded(name), Normalizer.Form.NFD))
        .replaceAll("");
  }

  private static String withPaddedNumbers(String name) {
    return DIGITS
        .matcher(name)
        .replaceAll(
            number ->
                "0".repeat(Math.max(0, LONGEST_NUMBER - number.group().length())) + number.group());
  }
}
