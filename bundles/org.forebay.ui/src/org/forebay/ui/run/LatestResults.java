package org.forebay.ui.run;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.forebay.model.check.InvalidInputException;
import org.forebay.report.words.Figures;
import org.forebay.study.SavedRun;
import org.forebay.ui.widgets.Background;
import org.forebay.ui.widgets.Wording;

/** Gives a page that has no results those of the latest listed run, or says why there are none. */
public final class LatestResults {
  private final Control page;
  private final Runner runner;
  private final Consumer<String> absence;
  private final Background search;

  /** It looks whenever the page comes to the front. The consumer shows why it has no results. */
  public LatestResults(Control page, Runner runner, Consumer<String> absence) {
    this.page = page;
    this.runner = runner;
    this.absence = absence;
    search = new Background(page, this::say);
    page.addListener(SWT.Show, event -> look());
    runner.onStartOrEnd(
        () -> {
          if (page.isVisible()) {
            look();
          }
        });
    look();
  }

  private void look() {
    if (runner.shown().isEmpty()) {
      say("Looking for results…");
      search.ask("listing runs", runner.runs()::read, this::take);
    }
  }

  private void take(List<RunList.Row> rows) {
    // New results would turn the page under someone who has gone on to start a run.
    if (runner.shown().isPresent() || !page.isVisible()) {
      return;
    }
    Optional<SavedRun> latest = RunList.foremost(rows.stream().map(RunList.Row::run).toList());
    if (latest.isEmpty()) {
      say(reason(rows.size()));
      return;
    }
    try {
      runner.open(rows.stream().filter(row -> row.run() == latest.get()).findFirst().orElseThrow());
    } catch (InvalidInputException e) {
      say(Wording.of(String.valueOf(e.getMessage())));
    }
  }

  private String reason(int runs) {
    if (runner.isRunning()) {
      return "A run is under way. Its results show here when it ends.";
    }
    return runs == 0
        ? "There are no results yet. Start a run, or add the folder of an earlier one on the Runs page."
        : "The Runs page lists "
            + Figures.count(runs, "run")
            + " without results. One that is unfinished can be resumed there.";
  }

  private void say(String words) {
    if (runner.shown().isEmpty()) {
      absence.accept(words);
    }
  }
}
