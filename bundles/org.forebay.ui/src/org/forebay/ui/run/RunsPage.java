package org.forebay.ui.run;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.resolve.Variants;
import org.forebay.report.result.MethodResult;
import org.forebay.report.words.Figures;
import org.forebay.report.words.TextTable;
import org.forebay.study.SavedRun;
import org.forebay.ui.form.Revealer;
import org.forebay.ui.run.RunList.Row;
import org.forebay.ui.session.CaseSession;
import org.forebay.ui.widgets.Background;
import org.forebay.ui.widgets.Colours;
import org.forebay.ui.widgets.Dialogs;
import org.forebay.ui.widgets.Tables;
import org.forebay.ui.widgets.Widgets;

/** The runs of the case, and what differs between two of them. */
public final class RunsPage implements Revealer {

  private final Runner runner;

  private final Composite holder;
  private final Label remark;
  private final Background listing;
  private final DifferenceView difference;
  private final Map<Button, Predicate<List<SavedRun>>> buttons = new LinkedHashMap<>();
  private List<Row> listed = List.of();
  private List<SavedRun> selected = List.of();

  public RunsPage(
      Composite page, CaseSession session, Runner runner, Runnable showRun, Runnable showResults) {

    this.runner = runner;
    CTabFolder tabs = Widgets.tabs(page);
    Composite list = Widgets.tab(tabs, "All runs");
    Composite bar = Widgets.wrapping(list);
    holder = Widgets.panel(list, 1);
    remark = Widgets.paragraph(list, "");
    listing = new Background(page, this::say);
    difference = new DifferenceView(Widgets.tab(tabs, "Comparison"));
    command(bar, "Open", runs -> runs.size() == 1, () -> open(showResults));
    command(bar, "Compare", runs -> runs.size() == 2, this::compareSelected);
    for (boolean further : new boolean[] {false, true}) {
      SavedRun.State needed = further ? SavedRun.State.FINISHED : SavedRun.State.UNFINISHED;
      command(
          bar,
          further ? "Train further" : "Resume",
          runs ->
              !runner.isRunning()
                  && runs.size() == 1
                  && runs.get(0).canResume()
                  && runs.get(0).state() == needed,
          () -> {
            runner.resume(selected.get(0).path(), further);
            showRun.run();
          });
    }
    Widgets.button(
            bar,
            "Add a folder…",
            () -> Dialogs.folder(page.getShell(), "The folder of a run").ifPresent(this::add))
        .setToolTipText(
            "List a run, or a base and its variants, from elsewhere or of another case");
    holder.addListener(SWT.DefaultSelection, event -> open(showResults));
    page.addListener(SWT.Show, event -> refresh());
    session.onProblems(
        page,
        () -> {
          if (page.isVisible()) {
            refresh();
          }
        });
    runner.onStartOrEnd(this::refresh);
    refresh();
  }

  private void command(
      Composite bar, String text, Predicate<List<SavedRun>> possible, Runnable action) {
    Button button = Widgets.button(bar, text, action);
    button.setEnabled(false);
    buttons.put(button, possible);
  }

  /** Lists the runs of a folder that is not below the case's own folder of results. */
  public void add(Path folder) {
    try {
      runner.add(folder);
      refresh();
    } catch (InvalidInputException e) {
      Dialogs.problems(holder.getShell(), "The folder cannot be listed", e.problems());
    }
  }

  /** Shows what differs between the runs in two folders. */
  public void compare(Path first, Path second) {
    difference.compare(first, second);
  }

  /** A is the base, or else the earlier of the two. */
  private void compareSelected() {
    List<SavedRun> pair =
        selected.stream()
            .sorted(
                Comparator.<SavedRun, Boolean>comparing(run -> !run.variant().isEmpty())
                    .thenComparing(SavedRun::date))
            .toList();
    compare(pair.get(0).path(), pair.get(1).path());
  }

  private void open(Runnable showResults) {
    try {
      if (!selected.isEmpty()) {
        runner.open(
            listed.stream().filter(row -> row.run() == selected.get(0)).findFirst().orElseThrow());
        showResults.run();
      }
    } catch (InvalidInputException e) {
      Dialogs.problems(holder.getShell(), "The results cannot be opened", e.problems());
    }
  }

  private void refresh() {
    RunList runs = runner.runs();
    listing.ask("listing runs", runs::read, rows -> show(rows, runs.parent()));
  }

  private void show(List<Row> rows, Path parent) {
    List<Path> kept = selected.stream().map(SavedRun::path).toList();
    listed = rows;
    Widgets.empty(holder);
    List<String> header =
        List.of(
            "Date",
            "Variant",
            "Methods",
            "State",
            "The case",
            "Version",
            "Folder",
            "Least expected cost");
    Table table =
        Tables.of(
            holder,
            new TextTable(
                header, rows.stream().map(row -> cells(row, parent)).toList(), header.size() - 1),
            SWT.MULTI);
    table.setData(SavedRun.class);
    for (int k = 0; k < rows.size(); k++) {
      if (rows.get(k).standing() == SavedRun.Standing.OUTDATED) {
        table.getItem(k).setBackground(Colours.WARNING);
      }
      if (rows.get(k).run().state() == SavedRun.State.DAMAGED) {
        table.getItem(k).setBackground(Colours.ERROR);
      }
      if (kept.contains(rows.get(k).run().path())) {
        table.select(k);
      }
    }
    Runnable select =
        () -> {
          selected =
              IntStream.of(table.getSelectionIndices()).mapToObj(k -> rows.get(k).run()).toList();
          buttons.forEach((button, possible) -> button.setEnabled(possible.test(selected)));
        };
    table.addListener(SWT.Selection, event -> select.run());
    table.addListener(
        SWT.DefaultSelection, event -> holder.notifyListeners(SWT.DefaultSelection, new Event()));
    select.run();
    say(
        rows.isEmpty()
            ? "There is no run of this case below " + parent + "."
            : "The runs below " + parent + ". Select two to compare them.");
  }

  private static List<String> cells(Row row, Path parent) {
    SavedRun run = row.run();
    String standing =
        switch (row.standing()) {
          case CURRENT -> "is as it was run";
          case OUTDATED -> "has changed since";
          case UNKNOWN -> "unknown";
        };
    return List.of(
        run.date(),
        run.variant().isEmpty() ? Variants.BASE : run.variant(),
        String.join(", ", run.methods()),
        run.state().name().toLowerCase(Locale.ROOT),
        standing,
        run.version()
            .map(own -> own.replaceFirst("^(\\d+\\.\\d+\\.\\d+)\\..*", "$1"))
            .orElse("earlier"),
        (run.path().startsWith(parent) ? parent.relativize(run.path()) : run.path()).toString(),
        cost(run));
  }

  private static String cost(SavedRun run) {
    try {
      MethodResult best = run.results().best();
      return Figures.money(best.simulation().cost().value(), best.summary().currency());
    } catch (InvalidInputException e) {
      return "";
    }
  }

  private void say(String text) {
    remark.setText(Widgets.literal(text));
    remark.getParent().layout(true, true);
  }

  @Override
  public boolean reveal(EObject object, EStructuralFeature feature) {
    return false;
  }
}
