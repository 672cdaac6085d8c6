package org.forebay.ui.grid;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.collections.api.factory.Lists;
import org.eclipse.collections.api.factory.Maps;
import org.eclipse.collections.api.factory.Sets;
import org.eclipse.collections.impl.factory.primitive.IntLists;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.nebula.widgets.nattable.selection.event.ISelectionEvent;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.forebay.model.check.Problem;
import org.forebay.model.study.InflowTable;
import org.forebay.model.study.Study;
import org.forebay.model.study.StudyPackage;
import org.forebay.model.system.Hydro;
import org.forebay.model.system.PowerSystem;
import org.forebay.model.system.SystemPackage;
import org.forebay.report.words.Figures;
import org.forebay.ui.form.Revealer;
import org.forebay.ui.grid.GridModel.Cell;
import org.forebay.ui.session.CaseSession;
import org.forebay.ui.session.Changeable;
import org.forebay.ui.session.Overrides;
import org.forebay.ui.widgets.Colours;
import org.forebay.ui.widgets.Widgets;

/** The rows that an object holds, as a table with a tool bar and a line for messages. */
public final class Grid implements Revealer {
  static {
    // Eclipse Collections, which NatTable uses, finds its implementation through the context class
    // loader. Without this the tables stay blank.
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(IntLists.class.getClassLoader());
    try {
      Sets.mutable.empty();
      Lists.mutable.empty();
      Maps.mutable.empty();
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  private static final int MOST_NOTES = 4;

  private final GridModel model;
  private final GridLayers layers;
  private final GridTable table;
  private final Optional<ViewBar> bar;
  private final Label count;
  private final Label alarm;
  private final Button overTime;
  private int shownRows = -1;

  /** Whether the line reports on an edit, which a check must not wipe. */
  private boolean reporting;

  private Optional<EObject> shownOwner = Optional.empty();

  /** The owner may change, as with a list's selection; call {@link #refresh} then. */
  public Grid(
      Composite parent, CaseSession session, Supplier<Optional<EObject>> owner, EReference holder) {
    this(parent, new GridModel(session, owner, holder, Scope.ALL));
  }

  Grid(Composite parent, GridModel model) {
    this.model = model;
    layers = new GridLayers(model, model::type);
    Composite panel = Widgets.panel(parent, 1);
    // The parts of one row are few.
    boolean whole =
        model
            .owner()
            .filter(
                own ->
                    own instanceof Study
                        || own instanceof PowerSystem
                        || own instanceof InflowTable)
            .isPresent();
    bar = whole ? Optional.of(new ViewBar(panel, model, this::rearrange)) : Optional.empty();
    table = Widgets.fill(new GridTable(panel, model, layers, this::attempt));
    bar.ifPresent(own -> table.onTitle(own::sort));
    table.setData(model.rowType == model.holder.getEReferenceType() ? model.holder : model.rowType);
    alarm = Widgets.paragraph(panel, "");

    Composite bottom = Widgets.row(panel, 6);
    addCommands(bottom);
    overTime = Widgets.button(bottom, "Over time…", this::openChanges);
    overTime.setToolTipText(
        "The selected field's value in each stage, and the changes that set it");
    GridDataFactory.swtDefaults().applyTo(overTime);
    Widgets.show(
        overTime, SystemPackage.Literals.ASSET.isSuperTypeOf(model.holder.getEReferenceType()));
    count = Widgets.paragraph(bottom, "");
    count.setForeground(Colours.SOFT);
    onSelection(this::describeSelection);
    model.session.onChange(table, this::refresh);
    model.session.onProblems(
        table,
        () -> {
          table.redraw();
          if (!reporting) {
            describeSelection();
          }
        });
    refresh();
  }

  /** A grid whose owner is always there. */
  public static Grid of(
      Composite parent, CaseSession session, Supplier<EObject> owner, EReference holder) {
    return new Grid(parent, session, () -> Optional.of(owner.get()), holder);
  }

  /** A grid of the assets of one kind. */
  public static Grid ofAssets(Composite parent, CaseSession session, EClass type) {
    return new Grid(
        parent,
        new GridModel(
            session,
            () -> Optional.of(session.study().getSystem()),
            SystemPackage.Literals.POWER_SYSTEM__ASSETS,
            new Scope.OfKind(type)));
  }

  /** A grid of the changes that belong to variants. */
  public static Grid ofVariants(Composite parent, CaseSession session) {
    return new Grid(
        parent,
        new GridModel(
            session,
            () -> Optional.of(session.study()),
            StudyPackage.Literals.STUDY__CHANGES,
            new Scope.OfVariants(session.study())));
  }

  /** The row that has the cursor. */
  public Optional<EObject> selectedRow() {
    return table.anchor().map(cell -> model.rows().get(cell.row()));
  }

  private void addCommands(Composite buttons) {
    Map<String, Runnable> commands = new LinkedHashMap<>();
    commands.put(
        "Add row",
        () -> {
          model.addRow();
          if (!model.rows().isEmpty()) {
            table.select(model.rows().size() - 1, 0);
          }
          table.setFocus();
        });
    commands.put(
        "Delete rows",
        () -> model.deleteRows(table.selected().stream().map(Cell::row).distinct().toList()));
    commands.put("Copy", table::copy);
    commands.put("Paste", table::paste);
    commands.forEach((text, action) -> Widgets.button(buttons, text, action));
    commands.put("Clear cells", table::clear);
    commands.put("Select all", table::selectAll);
    var menu = new Menu(table);
    commands.forEach((text, action) -> Widgets.item(menu, text, action));
    table.setMenu(menu);
  }

  public void onSelection(Runnable listener) {
    layers.selection.addLayerListener(
        event -> {
          if (event instanceof ISelectionEvent) {
            listener.run();
          }
        });
  }

  /** The plant whose inflow column has the cursor. */
  public Optional<Hydro> selectedPlant() {
    return table
        .anchor()
        .map(cell -> model.columns().get(cell.column()))
        .filter(GridColumn.OfInflow.class::isInstance)
        .map(column -> ((GridColumn.OfInflow) column).hydro());
  }

  /** The rows have moved, so the selection would stand for others. */
  private void rearrange() {
    table.commitAndCloseActiveCellEditor();
    layers.selection.clear();
    shownRows = -1;
    refresh();
  }

  public void refresh() {
    model.view.outdate();
    boolean newColumns = model.updateColumns();
    if (newColumns) {
      bar.ifPresent(ViewBar::offerColumns);
    }
    if (newColumns || model.rows().size() != shownRows || !model.owner().equals(shownOwner)) {
      shownOwner = model.owner();
      shownRows = model.rows().size();
      layers.fitColumns(table);
      table.refresh(false);
      layers.freezeNames();
    }
    table.redraw();
    describeSelection();
  }

  private void attempt(Supplier<List<String>> edit) {
    try {
      List<String> notes = edit.get();
      if (!notes.isEmpty()) {
        int more = notes.size() - MOST_NOTES;
        report(
            notes.stream().limit(MOST_NOTES).collect(Collectors.joining("\n"))
                + (more > 0 ? " There are " + more + " more such notes." : ""),
            Colours.INK);
      }
    } catch (IllegalArgumentException e) {
      report(e.getMessage() + " Nothing was changed.", Colours.ALARM);
    }
  }

  /** Speaks after the selection has moved on, which would otherwise replace the message. */
  private void report(String text, Color colour) {
    table
        .getDisplay()
        .asyncExec(
            () -> {
              reporting = true;
              say(text, colour);
            });
  }

  private void describeSelection() {
    Optional<Problem> problem =
        table.anchor().flatMap(cell -> model.problem(cell.row(), cell.column()));
    int all = model.allRows().size();
    count.setText(
        (model.rows().size() < all ? model.rows().size() + " of " : "")
            + Figures.count(all, "row"));
    reporting = false;
    overTime.setEnabled(selectedField().isPresent());
    Overrides overrides = model.session.overrides();
    say(
        problem
            .map(Problem::message)
            .or(
                () ->
                    selectedField()
                        .filter(overrides::has)
                        .map(field -> field.title() + ": " + overrides.describe(field)))
            .orElse(""),
        problem.isPresent() ? Colours.ALARM : Colours.CHANGED_INK);
  }

  private Optional<Changeable> selectedField() {
    return table.anchor().flatMap(cell -> model.changeable(cell.row(), cell.column()));
  }

  private void openChanges() {
    selectedField()
        .ifPresent(field -> new ChangesDialog(table.getShell(), model.session, field).open());
  }

  private void say(String text, Color colour) {
    if (alarm.isDisposed()) {
      return;
    }
    alarm.setForeground(colour);
    boolean changed = !alarm.getText().equals(Widgets.literal(text));
    alarm.setText(Widgets.literal(text));
    Widgets.show(alarm, !text.isEmpty());
    if (changed) {
      alarm.getParent().layout(true, true);
    }
  }

  @Override
  public boolean reveal(EObject object, EStructuralFeature feature) {
    if (!model.rows().contains(object) && model.allRows().contains(object)) {
      bar.ifPresent(ViewBar::reset);
    }
    int row = model.rows().indexOf(object);
    boolean wholeTable =
        model
            .owner()
            .filter(
                owner ->
                    owner == object && feature == model.holder
                        || owner.eContainingFeature() == feature && owner instanceof InflowTable)
            .isPresent();
    if (row < 0 && !wholeTable) {
      return false;
    }
    Widgets.bringToFront(table);
    if (row >= 0) {
      table.select(
          row,
          IntStream.range(0, model.columns().size())
              .filter(
                  k ->
                      model.columns().get(k).feature() == feature
                          && model.problem(row, k).isPresent())
              .findFirst()
              .orElse(0));
    }
    table.setFocus();
    return true;
  }
}
