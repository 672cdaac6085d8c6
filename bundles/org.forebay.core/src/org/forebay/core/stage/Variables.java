package org.forebay.core.stage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.snapshot.Assets;
import org.forebay.core.snapshot.LoadBlock;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;
import org.forebay.core.snapshot.Thing;
import org.forebay.model.field.Text;

/**
 * What the components of a stage publish: expressions that later components can read, and values
 * that go into the result tables. Each element's table there is named like its table in the case.
 */
public final class Variables {
  /** A value for the result tables. A row whose numbers are all NaN is left out. */
  public record Result(
      Thing thing, Variable variable, int block, DoubleSupplier number, Optional<String> text) {}

  /** A result table that is written even without rows. The key heads the column of names. */
  public record Heading(String table, String key, List<Variable> variables) {}

  private record Key(Thing thing, String name, int block) {}

  private final ScaledLp lp;
  private final List<LoadBlock> blocks;
  private final Map<Key, Supplier<Terms>> readable = new HashMap<>();
  private final Map<Thing, Set<String>> names = new HashMap<>();
  private final Set<Assets.Read> reads = new HashSet<>();
  private final List<Result> results = new ArrayList<>();
  private final List<Heading> headings = new ArrayList<>();

  // Most stages are built for training on plants alone, where nobody would look.
  private boolean mayBeRead;
  private boolean reported;

  Variables(ScaledLp lp, Snapshot snapshot, Stage stage) {
    this.lp = lp;
    this.blocks = stage.blocks();
    this.mayBeRead = !snapshot.assets().isEmpty() || !snapshot.assets().survey().reads().isEmpty();
  }

  /** Makes an expression of the whole stage readable, and a result. */
  public void publish(Thing thing, Variable variable, Terms terms) {
    publish(thing, variable, Variable.STAGE, terms);
  }

  /** Makes an expression of one block readable, and a result. */
  public void publish(Thing thing, Variable variable, int block, Terms terms) {
    offer(thing, variable, block, () -> terms);
    ScaledLp solved = lp;
    report(thing, variable, block, () -> solved.value(terms));
  }

  /** Makes an expression readable only. It is not asked for unless a component reads it. */
  public void offer(Thing thing, Variable variable, int block, Supplier<Terms> terms) {
    if (mayBeRead) {
      readable.put(new Key(thing, variable.name(), block), terms);
      names.computeIfAbsent(thing, key -> new LinkedHashSet<>()).add(variable.name());
    }
  }

  /** Makes a figure of the solved stage a result only, such as a row's dual. */
  public void report(Thing thing, Variable variable, int block, DoubleSupplier number) {
    if (reported) {
      results.add(new Result(thing, variable, block, number, Optional.empty()));
    }
  }

  /**
   * A new expression for a variable that an earlier component published. One of the whole stage is
   * the same in every block, and for {@link Variable#STAGE} one with blocks is its mean.
   *
   * @throws IllegalArgumentException if the element has no such variable
   */
  public Terms read(Thing thing, String name, int block) {
    if (!namesOf(thing).contains(name)) {
      throw new IllegalArgumentException(
          "%s[%s] has no variable \"%s\".%s"
              .formatted(thing.table(), thing.name(), name, Text.suggestion(name, namesOf(thing))));
    }
    reads.add(new Assets.Read(thing, name));
    var key = new Key(thing, name, block);
    if (readable.containsKey(key)) {
      return readable.get(key).get().times(1);
    }
    if (block != Variable.STAGE) {
      return read(thing, name, Variable.STAGE);
    }
    var mean = new Terms();
    for (int b = 0; b < blocks.size(); b++) {
      mean.add(
          readable.getOrDefault(new Key(thing, name, b), Terms::new).get(), blocks.get(b).share());
    }
    return mean;
  }

  /** The names of an element's readable variables. */
  public List<String> namesOf(Thing thing) {
    return List.copyOf(names.getOrDefault(thing, Set.of()));
  }

  /** The results of a stage of the reference model, in the order in which they were published. */
  public List<Result> results() {
    return List.copyOf(results);
  }

  public List<Heading> headings() {
    return List.copyOf(headings);
  }

  void head(String table, String key, Variable... columns) {
    headings.add(new Heading(table, key, List.of(columns)));
  }

  void label(Thing thing, Variable variable, String text) {
    if (reported) {
      results.add(new Result(thing, variable, Variable.STAGE, () -> Double.NaN, Optional.of(text)));
    }
  }

  void keepReadable() {
    mayBeRead = true;
  }

  void keepResults() {
    mayBeRead = true;
    reported = true;
  }

  boolean areReported() {
    return reported;
  }

  Set<Assets.Read> reads() {
    return reads;
  }
}
