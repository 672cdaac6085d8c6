package org.forebay.format.newave.deck;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.forebay.core.io.FileFaults;

/** The files of a deck, found in any letter case. It remembers which were read. */
public final class DeckFolder {
  private static final long MOST_BYTES = 16 << 20;

  /** The files that the index names, by their line in it. */
  public enum Indexed {
    DGER(1),
    SISTEMA(2),
    CONFHD(3),
    MODIF(4),
    CONFT(5),
    TERM(6),
    CLAST(7),
    EXPH(8),
    EXPT(9),
    PATAMAR(10),
    MANUTT(18),
    VAZPAST(20),
    C_ADIC(23),
    LOSS(24),
    GTMINPAT(25),
    DSVAGUA(28),
    PENALID(29),
    CURVA(30),
    AGRINT(31),
    ADTERM(32),
    GHMIN(33),
    CVAR(35),
    REE(36),
    RE(37);

    private final int line;

    Indexed(int line) {
      this.line = line;
    }
  }

  private final Map<String, Path> files = new TreeMap<>();
  private final Set<String> read = new TreeSet<>();
  private final DeckFile index;
  private final Notes notes;

  DeckFolder(Path folder, Notes notes) throws IOException {
    this.notes = notes;
    try (Stream<Path> listed = Files.list(folder)) {
      listed
          .filter(Files::isRegularFile)
          .sorted()
          .forEach(file -> files.putIfAbsent(key(file.getFileName().toString()), file));
    }
    index =
        text(
            has("caso.dat")
                ? text("caso.dat")
                    .next("the name of the index file")
                    .required(1, 80, "the name of the index file")
                    .split("\\s+")[0]
                : "arquivos.dat");
  }

  /** Whether a folder holds any of the files that only a deck has. */
  public static boolean isDeck(Path folder) {
    try (Stream<Path> listed = Files.list(folder)) {
      return listed.anyMatch(
          file ->
              Set.of("caso.dat", "arquivos.dat", "dger.dat")
                  .contains(key(file.getFileName().toString())));
    } catch (IOException e) {
      return false;
    }
  }

  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  boolean has(String name) {
    return files.containsKey(key(name));
  }

  /** The name that a file has in this deck. */
  public String name(Indexed file) {
    String what = "the name of the " + key(file.name()) + " file";
    return spelled(index.line(file.line, what).required(31, 80, what).split("\\s+")[0]);
  }

  /** A name in the letter case of this deck. */
  public String spelled(String name) {
    return has(name) ? requireNonNull(files.get(key(name))).getFileName().toString() : name;
  }

  byte[] bytes(String name) {
    Path file = files.get(key(name));
    if (!has(name)) {
      throw new DeckException(name, "the deck needs this file, but its folder has none.");
    }
    try {
      if (Files.size(file) > MOST_BYTES) {
        throw new DeckException(
            spelled(name), "the file is larger than the limit of " + (MOST_BYTES >> 20) + " MiB.");
      }
      read.add(key(name));
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new DeckException(
          spelled(name), "the file cannot be read: " + FileFaults.cause(e) + ".");
    }
  }

  DeckFile text(String name) {
    return new DeckFile(spelled(name), bytes(name), notes);
  }

  DeckFile text(Indexed file) {
    if (!has(name(file))) {
      throw new DeckException(
          name(file),
          "the deck needs this file, which line "
              + file.line
              + " of "
              + index.name
              + " names, but its folder has none.");
    }
    return text(name(file));
  }

  /** A file that a deck may do without. */
  Optional<DeckFile> optional(Indexed file) {
    return file.line <= index.size() && index.line(file.line, "").has(31, 80) && has(name(file))
        ? Optional.of(text(file))
        : Optional.empty();
  }

  /** The names of the files that have been read, or of the others. */
  public List<String> names(boolean wasRead) {
    return files.keySet().stream()
        .filter(name -> read.contains(name) == wasRead && !name.startsWith("."))
        .map(this::spelled)
        .toList();
  }
}
