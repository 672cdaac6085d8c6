package org.forebay.format.newave.deck;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A text file that is read from top to bottom. Lines that start with an ampersand are comments. */
final class DeckFile {
  final String name;

  /** Where its readers tell what they leave out or assume. */
  final Notes notes;

  private final List<DeckLine> lines = new ArrayList<>();
  private int next;

  DeckFile(String name, byte[] bytes, Notes notes) {
    this.notes = notes;
    this.name = name;
    String[] rows =
        new String(bytes, StandardCharsets.ISO_8859_1)
            .replaceFirst("^\u00ef\u00bb\u00bf", "")
            .replace("\u001a", "")
            .split("\r*\n|\r", -1);
    for (int k = 0; k < rows.length; k++) {
      if (!rows[k].startsWith("&")) {
        lines.add(
            new DeckLine(
                name,
                k + 1,
                rows[k],
                k > 0 && k == rows.length - 1 ? rows[k - 1].stripTrailing().length() : 0));
      }
    }
    while (!lines.isEmpty() && lines.get(lines.size() - 1).content().isBlank()) {
      lines.remove(lines.size() - 1);
    }
  }

  int size() {
    return lines.size();
  }

  boolean hasNext() {
    return next < lines.size();
  }

  /** A line by its place from 1, which the file must have. */
  DeckLine line(int number, String wanted) {
    if (number > lines.size()) {
      throw new DeckException(
          name + ", line " + (lines.isEmpty() ? 1 : lines.get(lines.size() - 1).number() + 1),
          "the file is cut off before " + wanted + ".");
    }
    return lines.get(number - 1);
  }

  DeckLine next(String wanted) {
    return line(++next, wanted);
  }

  DeckFile skip(int headers) {
    for (int k = 0; k < headers; k++) {
      next("the end of a header");
    }
    return this;
  }

  /** The lines from here on for which a test holds. */
  List<DeckLine> takeWhile(Predicate<DeckLine> test) {
    List<DeckLine> taken = new ArrayList<>();
    while (hasNext() && test.test(lines.get(next))) {
      taken.add(lines.get(next++));
    }
    return taken;
  }

  /** The lines to the end, without the blank ones. */
  List<DeckLine> rest() {
    return takeWhile(line -> true).stream().filter(line -> !line.content().isBlank()).toList();
  }

  /** Hands on each line up to the one that ends a block. The reader may take further lines. */
  void until(String terminator, String block, Consumer<DeckLine> reader) {
    String wanted = "the " + terminator + " that ends " + block;
    for (DeckLine line = next(wanted); !line.text(1, 5).equals(terminator); line = next(wanted)) {
      if (!line.content().isBlank()) {
        reader.accept(line);
      }
    }
  }
}
