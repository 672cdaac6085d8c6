package org.forebay.tests.support;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.UUID;
import org.forebay.solver.MilpResult;

/**
 * The whole-tree optima of non-convex cases, which HiGHS takes minutes to find with {@link
 * TextbookMilp}. They are stored in {@code optima.csv} under a digest of the case's tables, so a
 * changed case never gets an old value: it is solved in the test until its optimum is stored.
 *
 * <p>With {@code -Dforebay.trees=true} every tree is solved again. A stored optimum is then
 * checked, and a new one is added to the file.
 */
public final class Optima {
  private static final Path FILE = Data.root().resolve("tests/org.forebay.tests/optima.csv");
  private static final boolean SOLVE_AGAIN = Boolean.getBoolean("forebay.trees");

  private Optima() {}

  /** The optimum of the case in a folder of CSV tables, to within a relative gap. */
  public static Optimum of(Path source, double gap) throws IOException {
    String key = digest(source, gap);
    Optional<Optimum> stored = stored(key);
    if (stored.isPresent() && !SOLVE_AGAIN) {
      return stored.get();
    }
    MilpResult tree = TextbookMilp.tree(Data.snapshot(source)).solve("highs", gap);
    var found = new Optimum(tree.bound(), tree.objective());
    if (stored.isPresent()) {
      assertOverlap(stored.get(), found);
    } else if (SOLVE_AGAIN) {
      store(key, found);
    }
    return found;
  }

  /** Two searches may stop at different points of the gap, but both must enclose the optimum. */
  private static void assertOverlap(Optimum stored, Optimum found) {
    double rounding = 1e-7 * Math.abs(found.most());
    assertTrue(
        stored.least() <= found.most() + rounding && found.least() <= stored.most() + rounding,
        "optima.csv has " + stored + ", but the tree has " + found);
  }

  private static String digest(Path source, double gap) throws IOException {
    String text = (Tables.copyOf(source).texts() + " " + gap).replace("\r", "");
    return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
  }

  private static synchronized Optional<Optimum> stored(String key) {
    return Data.csv(FILE).stream()
        .filter(row -> row.text("case").equals(key))
        .map(row -> new Optimum(row.number("least"), row.number("most")))
        .findFirst();
  }

  private static synchronized void store(String key, Optimum optimum) throws IOException {
    if (stored(key).isEmpty()) {
      String row = key + "," + optimum.least() + "," + optimum.most() + "\n";
      Files.writeString(FILE, row, StandardOpenOption.APPEND);
    }
  }
}
