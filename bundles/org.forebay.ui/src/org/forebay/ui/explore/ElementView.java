package org.forebay.ui.explore;

import static org.forebay.model.field.Text.folded;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.forebay.core.snapshot.Thing;
import org.forebay.core.stage.Columns;
import org.forebay.extension.Contribution;
import org.forebay.model.check.InvalidInputException;
import org.forebay.report.query.Quantity;
import org.forebay.report.query.ResultTables;
import org.forebay.report.query.Sample;
import org.forebay.report.query.SampleCharts;
import org.forebay.report.words.Figures;
import org.forebay.store.TableIndex;
import org.forebay.study.Installation;
import org.forebay.ui.widgets.Background;
import org.forebay.ui.widgets.Colours;
import org.forebay.ui.widgets.FigureView;
import org.forebay.ui.widgets.Picker;
import org.forebay.ui.widgets.Widgets;

/** Any variable of any element that a simulation recorded. */
final class ElementView {
  private static final List<String> LEADING = List.of(Thing.HYDROS, Thing.AREAS, Thing.THERMALS);

  private final ResultTables tables;
  private final Background background;
  private final Picker<TableIndex.Table> kind;
  private final Picker<Quantity> quantity;
  private final Text search;
  private final Table things;
  private final Picker<View> view;
  private final Picker<Sample.Span> span;
  private final Picker<Integer> block;
  private final Spinner scenario;
  private final FigureView figure;
  private final Label remark;
  private volatile Optional<Sample> last = Optional.empty();

  ElementView(Composite parent, ResultTables tables) {
    this.tables = tables;
    Composite body = Widgets.panel(parent, 2);
    Composite side = Widgets.panel(body, 1);
    GridDataFactory.fillDefaults().hint(230, 40).applyTo(side);
    kind =
        new Picker<>(side, "Kind of element", table -> title(table.name()), this::offerQuantities);
    quantity = new Picker<>(side, "Variable", Quantity::title, this::offerThings);
    search = Widgets.search(side, "Search", text -> offerThings());
    GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
    things = Widgets.fill(new Table(side, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION));
    things.setData(Sample.class);
    things.addListener(SWT.Selection, event -> draw());
    Composite main = Widgets.panel(body, 1);
    Composite bar = Widgets.wrapping(main);
    view = new Picker<>(bar, "View", own -> own.title, this::draw);
    view.offer(List.of(View.values()));
    span =
        new Picker<>(bar, "Span", own -> "By " + own.name().toLowerCase(Locale.ROOT), this::draw);
    span.offer(List.of(Sample.Span.values()));
    List<String> blocks = tables.index().blocks();
    block =
        new Picker<>(
            bar,
            "Load block",
            own -> own == Sample.ALL_BLOCKS ? "All blocks" : "Block " + blocks.get(own),
            this::draw);
    block.offer(IntStream.range(Sample.ALL_BLOCKS, blocks.size()).boxed().toList());
    scenario = new Spinner(bar, SWT.BORDER);
    scenario.setValues(1, 1, Math.max(2, tables.scenarios()), 0, 1, 10);
    scenario.setToolTipText("Scenario");
    scenario.addListener(SWT.Selection, event -> draw());
    figure = new FigureView(main, bar);
    remark = Widgets.paragraph(main, "");
    remark.setForeground(Colours.SOFT);
    background =
        new Background(
            body,
            message -> {
              figure.say(message);
              say("");
            });
    kind.offer(
        tables.index().tables().stream()
            .filter(table -> !table.things().isEmpty() && !table.variables().isEmpty())
            .sorted(
                Comparator.comparing(
                    table ->
                        LEADING.contains(table.name())
                            ? LEADING.indexOf(table.name())
                            : LEADING.size()))
            .toList());
    offerQuantities();
  }

  private static String title(String table) {
    return switch (table) {
      case Thing.HYDROS -> "Hydro plants";
      case Thing.THERMALS -> "Thermal units";
      case TableIndex.ENERGY -> "Energy by area";
      default ->
          Installation.assets()
              .find(table)
              .map(Contribution::name)
              .orElse(table.substring(0, 1).toUpperCase(Locale.ROOT) + table.substring(1));
    };
  }

  /** A plant starts at its storage, and an area at its price. */
  private void offerQuantities() {
    List<Quantity> all =
        kind.value().map(table -> tables.quantities(table.name())).orElse(List.of()).stream()
            .filter(each -> !tables.things(each).isEmpty())
            .toList();
    quantity.offer(all);
    all.stream()
        .filter(
            each ->
                each.kind() == Quantity.Kind.USEFUL_SHARE
                    || each.column().equals(Columns.MARGINAL_COST.name()))
        .findFirst()
        .ifPresent(quantity::pick);
    search.setText("");
    offerThings();
  }

  private Optional<String> thing() {
    return Stream.of(things.getSelection()).map(item -> (String) item.getData()).findFirst();
  }

  private void offerThings() {
    Optional<String> before = thing();
    List<String> names =
        quantity.value().map(tables::things).orElse(List.of()).stream()
            .filter(name -> folded(name).contains(folded(search.getText().strip())))
            .sorted(Comparator.comparing(name -> folded(name)))
            .toList();
    things.removeAll();
    for (String name : names) {
      var item = new TableItem(things, SWT.NONE);
      item.setText(name.isEmpty() ? "The whole system" : name);
      item.setData(name);
    }
    things.setSelection(Math.max(0, before.map(names::indexOf).orElse(0)));
    draw();
  }

  private void draw() {
    if (quantity.value().isEmpty() || thing().isEmpty()) {
      background.drop();
      figure.say("Nothing has such a name.");
      say("");
      return;
    }
    Quantity what = quantity.value().orElseThrow();
    String whose = thing().orElseThrow();
    View how = view.value().orElseThrow();
    Sample.Span over = span.value().orElseThrow();
    int where = block.value().orElseThrow();
    int which = scenario.getSelection() - 1;
    scenario.setEnabled(how == View.SCENARIO);
    span.control().setEnabled(how != View.DURATION);
    block
        .control()
        .setEnabled(what.byBlock() && tables.index().blocks().size() > 1 && how != View.BLOCKS);
    say("Reading…");
    background.<Runnable>ask(
        "reading results",
        () -> {
          Sample sample = sample(what, whose);
          Consumer<FigureView> shower =
              how.prepare(
                  new SampleCharts(
                      sample,
                      what.byBlock() && how != View.BLOCKS ? where : Sample.ALL_BLOCKS,
                      over),
                  which);
          int used = sample.values().length;
          return () -> {
            shower.accept(figure);
            say(
                ("Over "
                        + (used < tables.scenarios() ? "the first " + used + " of " : "")
                        + Figures.count(tables.scenarios(), "scenario")
                        + ". "
                        + tables.caveat().orElse(""))
                    .strip());
          };
        },
        Runnable::run);
  }

  private Sample sample(Quantity what, String whose) throws InvalidInputException {
    Optional<Sample> same =
        last.filter(own -> own.quantity().equals(what) && own.thing().equals(whose));
    Sample sample =
        same.isPresent() ? same.get() : tables.sample(what, whose, background::isOutdated);
    last = Optional.of(sample);
    return sample;
  }

  private void say(String text) {
    remark.setText(text);
    remark.requestLayout();
  }
}
