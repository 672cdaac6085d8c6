package org.forebay.core.method;

import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.forebay.core.lp.Solvers;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.work.Crew;

/** Everything that one training run may use. Only Forebay creates it. */
public record TrainingContext(
    Snapshot snapshot,
    Settings settings,
    Solvers solvers,
    Map<String, String> options,
    Consumer<Iteration> progress,
    BooleanSupplier cancelled,
    Checkpoints checkpoints,
    Optional<Crew.Source> cluster) {
  /** A training on this machine that keeps no checkpoints. */
  public TrainingContext(
      Snapshot snapshot,
      Settings settings,
      Solvers solvers,
      Map<String, String> options,
      Consumer<Iteration> progress,
      BooleanSupplier cancelled) {
    this(
        snapshot,
        settings,
        solvers,
        options,
        progress,
        cancelled,
        Checkpoints.NONE,
        Optional.empty());
  }

  /** The value of an option that the method declares: the user's, or else its default. */
  public String option(String key) {
    if (!options.containsKey(key)) {
      throw new IllegalArgumentException("The method declares no option " + key + ".");
    }
    return options.get(key);
  }

  public int integerOption(String key) {
    return Integer.parseInt(option(key));
  }

  public double numberOption(String key) {
    return Double.parseDouble(option(key));
  }
}
