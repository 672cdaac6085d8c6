package org.forebay.core.simulation;

import java.util.List;
import java.util.Set;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Timeline;

/**
 * The recorded years of a case whose openings are labelled by calendar year. A series follows the
 * labels from one year on, and goes on from the last year to the first. A stage with a single
 * opening has it in every series.
 */
final class LabelledYears {
  private final Snapshot snapshot;

  /** The labels that every stage with several openings has, in order. */
  private final List<String> years;

  LabelledYears(Snapshot snapshot) {
    this.snapshot = snapshot;
    List<Set<String>> labels =
        snapshot.studyStages().stream()
            .filter(stage -> stage.openings().count() > 1)
            .map(stage -> Set.copyOf(stage.conditions().labels()))
            .toList();
    // Openings that merely count up into the thousands begin with labels that are no years.
    boolean dated =
        labels.stream()
            .flatMap(Set::stream)
            .allMatch(label -> label.matches("(18|19|20|21)\\d\\d"));
    years =
        !dated || labels.isEmpty()
            ? List.of()
            : labels.get(0).stream()
                .filter(year -> labels.stream().allMatch(own -> own.contains(year)))
                .sorted()
                .toList();
  }

  int count() {
    return years.size();
  }

  /** The opening of each stage in the series that begins in one of the years. */
  int[] path(int series) {
    Timeline timeline = snapshot.timeline();
    return snapshot.studyStages().stream()
        .mapToInt(
            stage -> {
              int later = timeline.after(stage.index()).getYear() - timeline.start().getYear();
              return stage.openings().count() == 1
                  ? 0
                  : stage.conditions().labels().indexOf(years.get((series + later) % years.size()));
            })
        .toArray();
  }
}
