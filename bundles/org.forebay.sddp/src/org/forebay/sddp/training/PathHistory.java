package org.forebay.sddp.training;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.forebay.sddp.Visit;

/** The forward paths that later passes still need. */
public final class PathHistory {
  private static final int RECENT_PATHS = 128;

  /**
   * All of it, for a checkpoint.
   *
   * @param last the paths of the last round, whose solutions the next paths start from
   * @param kept the latest paths, while a new fit of the model will need them
   * @param recent the reservoirs' states on the latest paths, oldest first
   * @param count how many paths there have been
   */
  public record Saved(List<SampledPath> last, List<SampledPath> kept, List<Visit> recent, int count)
      implements Serializable {
    static final Saved NONE = new Saved(List.of(), List.of(), List.of(), 0);
  }

  private final int features;
  private Saved now = Saved.NONE;

  PathHistory(int features) {
    this.features = features;
  }

  Saved saved() {
    return now;
  }

  void restore(Saved saved) {
    now = saved;
  }

  void add(List<SampledPath> round, int pathsToKeep) {
    now =
        new Saved(
            round,
            latest(now.kept(), round.stream().map(SampledPath::cold).toList(), pathsToKeep),
            latest(
                now.recent(),
                round.stream().map(path -> path.visit(features)).toList(),
                RECENT_PATHS),
            now.count() + round.size());
  }

  /** Has the next paths start from no basis. */
  void forgetStarts() {
    now = new Saved(List.of(), now.kept(), now.recent(), now.count());
  }

  private static <T> List<T> latest(List<T> old, List<T> more, int most) {
    return Stream.concat(old.stream(), more.stream())
        .skip(Math.max(0, old.size() + more.size() - most))
        .toList();
  }

  /** The least cost of the recent paths, or 0 without any. */
  double leastCost() {
    return now.recent().stream().mapToDouble(Visit::cost).min().orElse(0);
  }

  /**
   * The reservoirs' states at a step. Early paths followed poor cuts, so only the later half of all
   * paths counts.
   */
  List<double[]> statesAt(int step) {
    return now.recent().stream()
        .skip(Math.max(0, now.recent().size() - now.count() / 2))
        .filter(visit -> step < visit.reservoirs().size())
        .map(visit -> visit.reservoirs().get(step))
        .toList();
  }

  List<Visit> keptVisits() {
    return now.kept().stream().map(path -> path.visit(features)).toList();
  }
}
