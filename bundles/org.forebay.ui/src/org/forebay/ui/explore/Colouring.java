package org.forebay.ui.explore;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.forebay.core.snapshot.Thing;
import org.forebay.report.query.Overview;
import org.forebay.report.query.Quantity;
import org.forebay.report.query.ResultTables;
import org.forebay.report.words.Figures;
import org.forebay.store.ResultFolder;
import org.forebay.store.TableIndex;
import org.forebay.ui.run.Runner;
import org.forebay.ui.widgets.Background;
import org.forebay.ui.widgets.Picker;

/** Chooses the result that colours the diagram, and shows the scale. */
final class Colouring {
  private static final int HORIZON = -1;
  private static final int SCALE_WIDTH = 80;

  private final Runner runner;
  private final DiagramCanvas diagram;
  private final Picker<Optional<Quantity>> quantity;
  private final Picker<Integer> stage;
  private final Canvas scale;
  private final Background background;
  private final Consumer<String> remark;
  private Optional<ResultTables> tables = Optional.empty();
  private Map<String, double[]> means = Map.of();
  private Optional<Shading> shading = Optional.empty();

  /** The consumer says which run the colours are of, or why there are none. */
  Colouring(Composite bar, Runner runner, DiagramCanvas diagram, Consumer<String> remark) {
    this.runner = runner;
    this.diagram = diagram;
    this.remark = remark;
    quantity =
        new Picker<>(
            bar,
            "Colour by",
            own ->
                own.map(
                        each ->
                            (each.table().equals(Thing.AREAS) ? "Areas: " : "Plants: ")
                                + each.title())
                    .orElse("Colour by area"),
            this::read);
    quantity.control().setLayoutData(new RowData(270, SWT.DEFAULT));
    stage =
        new Picker<>(
            bar,
            "Stage",
            own ->
                own == HORIZON
                    ? "Whole horizon"
                    : tables.orElseThrow().index().stages().get(own).label(),
            this::shade);
    scale = new Canvas(bar, SWT.NONE);
    scale.setLayoutData(new RowData(250, 20));
    scale.addPaintListener(event -> shading.ifPresent(own -> paint(event.gc, own)));
    background = new Background(bar, remark);
    runner.onResults(this::follow);
    follow();
  }

  private void follow() {
    offer(Optional.empty());
    runner
        .shown()
        .ifPresent(
            shown ->
                background.ask(
                    "opening results",
                    () ->
                        new ResultTables(
                            new ResultFolder(shown.folder()), shown.comparison().best()),
                    own -> offer(Optional.of(own))));
  }

  private void offer(Optional<ResultTables> next) {
    tables = next;
    quantity.offer(
        Stream.concat(
                Stream.of(Optional.<Quantity>empty()),
                next.stream()
                    .flatMap(
                        own ->
                            Stream.of(Thing.HYDROS, Thing.AREAS)
                                .flatMap(table -> own.quantities(table).stream()))
                    .map(Optional::of))
            .toList());
    quantity.control().setEnabled(next.isPresent());
    stage.offer(
        IntStream.range(HORIZON, next.map(own -> own.index().stages().size()).orElse(0))
            .boxed()
            .toList());
    read();
  }

  private Optional<Quantity> chosen() {
    return quantity.value().flatMap(own -> own);
  }

  private void read() {
    background.drop();
    means = Map.of();
    shade();
    chosen()
        .ifPresent(
            own -> {
              var overview = new Overview(tables.orElseThrow());
              remark.accept("Reading…");
              background.ask(
                  "reading results",
                  () -> overview.means(own),
                  answer -> {
                    means = answer;
                    shade();
                  });
            });
  }

  private void shade() {
    int at = stage.value().orElse(HORIZON);
    shading =
        chosen()
            .filter(own -> !means.isEmpty())
            .map(
                own ->
                    Shading.of(
                        own, means, stages -> at == HORIZON ? overHorizon(stages) : stages[at]));
    stage.control().setEnabled(shading.isPresent());
    remark.accept(
        shading
            .flatMap(own -> runner.shown())
            .map(
                shown ->
                    "Means over the scenarios of "
                        + shown.comparison().best().id()
                        + ": "
                        + shown.source()
                        + ".")
            .orElse(""));
    diagram.shade(shading);
    scale.redraw();
  }

  private double overHorizon(double[] stages) {
    List<TableIndex.Period> periods = tables.orElseThrow().index().stages();
    return IntStream.range(0, stages.length)
            .mapToDouble(t -> stages[t] * periods.get(t).hours())
            .sum()
        / periods.stream().mapToDouble(TableIndex.Period::hours).sum();
  }

  private static void paint(GC gc, Shading shading) {
    String least = Figures.amount(shading.least());
    int left = gc.stringExtent(least).x + 6;
    gc.drawString(least, 0, 1, true);
    gc.drawString(Figures.amount(shading.most()), left + SCALE_WIDTH + 6, 1, true);
    gc.setForeground(Shading.colour(0));
    gc.setBackground(Shading.colour(1));
    gc.fillGradientRectangle(left, 4, SCALE_WIDTH, 12, false);
  }
}
