package org.forebay.sddp.training;

import java.util.List;
import java.util.function.Consumer;

/**
 * Some tasks, and what to do with their results. Batches that do not depend on each other share one
 * step of the threads or the cluster.
 */
record Batch(List<? extends Task> tasks, Consumer<List<Task.Result>> then) {
  /** A batch whose results are all of one type. */
  static <R extends Task.Result> Batch of(
      List<? extends Task> tasks, Class<R> type, Consumer<List<R>> then) {
    return new Batch(tasks, results -> then.accept(results.stream().map(type::cast).toList()));
  }
}
