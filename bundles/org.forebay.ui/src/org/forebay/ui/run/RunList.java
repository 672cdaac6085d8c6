package org.forebay.ui.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.model.check.Problem;
import org.forebay.model.study.Study;
import org.forebay.study.Cases;
import org.forebay.study.SavedRun;
import org.forebay.ui.session.CaseSession;

/**
 * Where a case's runs are. It holds a copy of the case, so any thread may read them.
 *
 * @param sound the case, unless it has errors
 * @param elsewhere the folders that the user has added
 */
record RunList(String caseName, Optional<Study> sound, Path parent, List<Path> elsewhere) {
  /** A run, and how it stands to the case. */
  record Row(SavedRun run, SavedRun.Standing standing) {}

  static RunList of(CaseSession session, Path parent, List<Path> elsewhere) {
    session.check();
    return new RunList(
        Cases.name(session.study()),
        session.problems().stream().anyMatch(Problem::isError)
            ? Optional.empty()
            : Optional.of(EcoreUtil.copy(session.study())),
        parent,
        List.copyOf(elsewhere));
  }

  /** Each run once: the case's own, latest first, and then those that were added. */
  List<Row> read() throws IOException {
    List<SavedRun> found = new ArrayList<>(SavedRun.below(parent, caseName));
    for (Path folder : elsewhere) {
      found.addAll(SavedRun.in(folder));
    }
    Map<Path, SavedRun> distinct = new LinkedHashMap<>();
    found.forEach(run -> distinct.putIfAbsent(run.path().toAbsolutePath().normalize(), run));
    List<SavedRun> runs = List.copyOf(distinct.values());
    List<SavedRun.Standing> standings =
        sound.isPresent()
            ? SavedRun.standings(runs, sound.get())
            : Collections.nCopies(runs.size(), SavedRun.Standing.UNKNOWN);
    return IntStream.range(0, runs.size())
        .mapToObj(k -> new Row(runs.get(k), standings.get(k)))
        .toList();
  }

  /** The one to show where the user has named none: the first with results, and a base if any. */
  static Optional<SavedRun> foremost(List<SavedRun> runs) {
    return runs.stream()
        .filter(SavedRun::hasResults)
        .min(Comparator.comparing(run -> !run.variant().isEmpty()));
  }
}
