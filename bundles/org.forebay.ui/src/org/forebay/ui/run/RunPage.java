package org.forebay.ui.run;

import static org.forebay.model.study.StudyPackage.Literals.RUN_CHOICE__METHODS;
import static org.forebay.model.study.StudyPackage.Literals.RUN_CHOICE__OPTIONS;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Text;
import org.forebay.core.method.Iteration;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Field;
import org.forebay.model.study.Study;
import org.forebay.model.study.StudyPackage;
import org.forebay.report.chart.Chart;
import org.forebay.report.chart.Charts;
import org.forebay.report.chart.Series;
import org.forebay.study.Clusters;
import org.forebay.study.Outcome;
import org.forebay.ui.form.FieldForm;
import org.forebay.ui.form.Revealer;
import org.forebay.ui.session.CaseSession;
import org.forebay.ui.widgets.ChartCanvas;
import org.forebay.ui.widgets.Colours;
import org.forebay.ui.widgets.Dialogs;
import org.forebay.ui.widgets.Widgets;
import org.forebay.ui.widgets.Wording;

/** Chooses methods and settings, starts a run and follows it. */
public final class RunPage implements Revealer {
  private final Runner runner;
  private final MethodChooser methods;
  private final FieldForm fields;
  private final Label locked;
  private final Button start;
  private final Button cancel;
  private final Button resume;
  private final Button further;
  private final Button simulate;
  private final ProgressBar bar;
  private final CLabel status;
  private final ChartCanvas chart;
  private final Text log;

  public RunPage(Composite page, CaseSession session, Runner runner) {
    this.runner = runner;
    SashForm split = Widgets.split(page, SWT.HORIZONTAL);
    methods = new MethodChooser(Widgets.scrolled(Widgets.section(split, "Methods")), session);
    Composite settings = Widgets.scrolled(Widgets.section(split, "Settings, saved with the case"));
    locked = Widgets.paragraph(settings, "");
    locked.setBackground(Colours.PALE);
    locked.setForeground(Colours.INK);
    fields =
        FieldForm.of(
            settings,
            session,
            () -> session.study().getRun(),
            Field.of(StudyPackage.Literals.RUN_CHOICE).stream()
                .filter(
                    field ->
                        field.feature() != RUN_CHOICE__METHODS
                            && field.feature() != RUN_CHOICE__OPTIONS)
                .toList());
    Widgets.paragraph(
            settings, "An empty field takes its default. Point at a field for its meaning.")
        .setForeground(Colours.SOFT);
    addFolder(settings);
    if (Clusters.isInstalled()) {
      addCluster(settings);
    }
    Composite right = Widgets.scrolled(split);
    new PlanChooser(right, session, runner, effort -> impose(effort, session.study()));
    Composite buttons = Widgets.wrapping(right);
    start = Widgets.button(buttons, "Run", this::start);
    start.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    start.setLayoutData(new RowData(90, SWT.DEFAULT));
    cancel = Widgets.button(buttons, "Cancel", runner::cancel);
    resume =
        Widgets.button(
            buttons, "Resume", () -> cancelled().ifPresent(folder -> runner.resume(folder, false)));
    resume.setToolTipText("Go on with the run that was cancelled");
    further =
        Widgets.button(
            buttons,
            "Train further",
            () -> runner.shown().ifPresent(shown -> runner.resume(shown.folder(), true)));
    further.setToolTipText(
        "Train the run that the Results page shows for as many iterations again, and simulate it anew");
    simulate =
        Widgets.button(
            buttons,
            "Simulate a saved policy…",
            () ->
                Dialogs.folder(page.getShell(), "The folder of one method's policy")
                    .ifPresent(folder -> launch(() -> runner.simulate(folder))));

    bar = new ProgressBar(right, SWT.SMOOTH);
    status = new CLabel(right, SWT.NONE);
    Stream.of(bar, status)
        .forEach(GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT)::applyTo);
    chart =
        new ChartCanvas(right, "The bounds show here while the methods train.", this::convergence);
    GridDataFactory.fillDefaults().grab(true, true).hint(40, 180).applyTo(chart);
    log = new Text(right, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, false).hint(40, 72).applyTo(log);
    split.setWeights(26, 27, 47);
    runner.onProgress(this::refresh);
    runner.onResults(this::refresh);
    refresh();
  }

  /** What an effort overrides shows the effort's values, and cannot be edited. */
  private void impose(Effort effort, Study study) {
    boolean overrides = effort != Effort.AS_SET;
    methods.impose(overrides ? Optional.of(effort.methods(study)) : Optional.empty());
    fields.impose(effort.imposed(study));
    locked.setText(
        effort.title + " sets the methods and the grey fields. Choose \"As set\" to edit them.");
    Widgets.show(locked, overrides);
    // The panel that scrolls has to measure its content again.
    locked.getParent().getParent().notifyListeners(SWT.Resize, new Event());
  }

  private void addFolder(Composite parent) {
    GridDataFactory.swtDefaults()
        .indent(0, 10)
        .applyTo(Widgets.heading(parent, "Results go below"));
    var folder = new CLabel(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(folder);
    Runnable show = () -> folder.setText(Widgets.literal(runner.resultsParent().toString()));
    // Saving the case moves the default, and that needs no edit.
    parent.addListener(SWT.Paint, event -> show.run());
    show.run();
    Widgets.button(
        parent,
        "Choose…",
        () -> {
          Dialogs.folder(parent.getShell(), "Where results go").ifPresent(runner::setResultsParent);
          show.run();
        });
  }

  private void addCluster(Composite parent) {
    GridDataFactory.swtDefaults()
        .indent(0, 10)
        .applyTo(Widgets.heading(parent, "The solving is done by"));
    var where = new CLabel(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(where);
    Consumer<Optional<Path>> use =
        file -> {
          runner.setCluster(file);
          where.setText(
              Widgets.literal(file.map(path -> "the cluster of " + path).orElse("this machine")));
        };
    use.accept(runner.cluster());
    Composite buttons = Widgets.row(parent, 2);
    Widgets.button(
        buttons,
        "Cluster…",
        () ->
            Dialogs.clusterFile(parent.getShell())
                .ifPresent(file -> use.accept(Optional.of(file))));
    Widgets.button(buttons, "This machine", () -> use.accept(Optional.empty()));
  }

  private interface Launch {
    void run() throws InvalidInputException;
  }

  /** Does what the Run button does. */
  public void start() {
    launch(runner::compare);
  }

  private void launch(Launch launch) {
    try {
      launch.run();
    } catch (InvalidInputException e) {
      Dialogs.problems(
          start.getShell(),
          "The case cannot run yet",
          e.problems().stream().filter(Problem::isError).toList());
    }
  }

  private void refresh() {
    boolean running = runner.isRunning();
    start.setEnabled(!running);
    simulate.setEnabled(!running);
    cancel.setEnabled(running);
    resume.setEnabled(!running && cancelled().isPresent());
    further.setEnabled(
        !running && runner.shown().filter(shown -> shown.run().canResume()).isPresent());
    status.setText(
        Widgets.literal(
            runner.job().map(job -> running ? job.progress.text() : ending(job)).orElse("Ready.")));
    bar.setSelection(
        runner.job().map(job -> (int) Math.round(100 * job.progress.done())).orElse(0));
    String lines =
        runner
            .job()
            .map(job -> Wording.of(String.join(System.lineSeparator(), job.messages)))
            .orElse("");
    if (!log.getText().equals(lines)) {
      log.setText(lines);
      log.getDisplay()
          .asyncExec(
              () -> {
                if (!log.isDisposed()) {
                  log.setTopIndex(Integer.MAX_VALUE);
                }
              });
    }
    chart.refresh();
  }

  private Optional<Path> cancelled() {
    return runner
        .job()
        .filter(job -> job.outcome.filter(Outcome::cancelled).isPresent())
        .map(job -> job.folder);
  }

  private static String ending(StudyJob job) {
    return job.outcome
        .map(
            outcome -> {
              if (outcome.cancelled()) {
                return outcome.trained().isEmpty()
                    ? "Cancelled."
                    : "Cancelled. What was trained is in " + job.folder;
              }
              return (outcome.failures().isEmpty()
                      ? "Done. The results are in "
                      : "A method failed. The others' results are in ")
                  + job.folder;
            })
        .orElse("The run did not finish. See below.");
  }

  private Optional<Chart> convergence() {
    Map<String, List<Iteration>> byMethod =
        runner.job().stream()
            .flatMap(job -> job.steps.stream())
            .collect(
                Collectors.groupingBy(
                    StudyJob.Step::method,
                    LinkedHashMap::new,
                    Collectors.mapping(StudyJob.Step::iteration, Collectors.toList())));
    List<Series> series = new ArrayList<>();
    byMethod.forEach(
        (method, iterations) ->
            series.add(
                Charts.progress(
                    method,
                    Series.Style.LINE,
                    Charts.colour(series.size()),
                    iterations,
                    Iteration::lowerBound)));
    byMethod.entrySet().stream()
        .reduce((earlier, later) -> later)
        .ifPresent(
            last ->
                series.add(
                    Charts.progress(
                        "forward cost of " + last.getKey(),
                        Series.Style.DASHED,
                        "#1d2733",
                        last.getValue(),
                        Iteration::forwardMean)));
    return series.isEmpty()
        ? Optional.empty()
        : Optional.of(new Chart("Lower bounds", "Iteration", "Cost", List.of(), series, false));
  }

  @Override
  public boolean reveal(EObject object, EStructuralFeature feature) {
    return fields.reveal(object, feature) || methods.reveal(object, feature);
  }
}
