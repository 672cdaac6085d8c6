package org.forebay.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.forebay.core.method.Settings;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.store.ResultFolder;

/**
 * Everything that one run is asked to do. The command line, the editor and the API all build it
 * with a {@link Run}, and it is carried out only as a {@link CheckedRequest}.
 *
 * @param output empty for a run that stays in memory
 * @param caseWarnings those that the reports repeat
 */
record RunRequest(
    Snapshot snapshot,
    Settings settings,
    Goal goal,
    Optional<Output> output,
    Optional<Cluster> cluster,
    List<String> caseWarnings) {
  /** What a run produces. */
  sealed interface Goal {
    /** The names of the methods to train, as the user gave them. */
    List<String> methods();

    /** The name of the goal in {@code run.json}. */
    String command();
  }

  /** Trains one method, and simulates its policy if asked to. */
  record Train(String method, boolean simulates) implements Goal {
    @Override
    public List<String> methods() {
      return List.of(method);
    }

    @Override
    public String command() {
      return simulates ? "run" : "train";
    }
  }

  /**
   * Trains several methods and simulates them on the same scenarios.
   *
   * @param skipsUnsuitable whether a method that refuses the case is left out instead of being an
   *     error
   */
  record Compare(List<String> methods, boolean skipsUnsuitable) implements Goal {
    @Override
    public String command() {
      return "compare";
    }
  }

  /** Simulates the policy in the folder of an earlier run. */
  record Simulate(Path policyFolder) implements Goal {
    @Override
    public List<String> methods() {
      return List.of();
    }

    @Override
    public String command() {
      return "simulate";
    }
  }

  /**
   * The results folder, what may happen to its earlier content, and what is saved there besides the
   * results.
   */
  record Output(
      ResultFolder folder,
      boolean overwrite,
      boolean resume,
      List<String> importReport,
      Optional<Provenance> provenance,
      Optional<WarmStart> warmStart) {}

  /** A cluster's file, and the serialised case that its workers get. */
  record Cluster(Path file, byte[] study) {}

  boolean simulates() {
    return !(goal instanceof Train train) || train.simulates();
  }

  boolean compares() {
    return goal instanceof Compare;
  }

  /** Whether it trains and simulates in rounds until a gap is certified. */
  boolean pursuesGap() {
    return simulates() && !(goal instanceof Simulate) && settings.gap().isPresent();
  }

  /** A comparison gives each method a folder of its own below the run's. */
  ResultFolder folderOf(String method) {
    ResultFolder folder = output.orElseThrow().folder();
    return compares() ? folder.of(method) : folder;
  }
}
