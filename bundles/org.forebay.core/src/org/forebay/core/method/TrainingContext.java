package org.forebay.core.method;

import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.forebay.core.lp.Solvers;
import org.forebay.core.snapshot.Snapshot;

/** Everything that one training run may use. Only Forebay creates it. */
public record TrainingContext(
    Snapshot snapshot,
    Settings settings,
    Solvers solvers,
    Map<String, String> options,
    Consumer<Iteration> progress,
    BooleanSupplier cancelled) {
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
