package org.forebay.ui.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.forebay.model.field.Field;
import org.forebay.model.field.Rows;
import org.forebay.ui.session.CaseSession;
import org.forebay.ui.session.Removal;
import org.forebay.ui.session.Starters;
import org.forebay.ui.widgets.Widgets;

/** A list of named elements, with buttons to add and delete, whose selection other parts follow. */
public final class MasterList {
  private final CaseSession session;
  private final Supplier<EObject> owner;
  private final EReference holder;
  private final TableViewer viewer;
  private final List<Consumer<Optional<EObject>>> followers = new ArrayList<>();
  private Optional<EObject> selected = Optional.empty();

  public MasterList(
      Composite parent,
      CaseSession session,
      String title,
      Supplier<EObject> owner,
      EReference holder) {
    this.session = session;
    this.owner = owner;
    this.holder = holder;
    Composite panel = Widgets.panel(parent, 1);
    Composite top = Widgets.row(panel, 3);
    GridDataFactory.swtDefaults().grab(true, false).applyTo(Widgets.heading(top, title));
    Widgets.button(top, "Add", this::add);
    Widgets.button(top, "Delete", this::delete);
    viewer =
        new TableViewer(
            Widgets.fill(new Table(panel, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION)));
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    viewer.setLabelProvider(
        LabelProvider.createTextImageProvider(
            element -> Field.nameOf((EObject) element),
            element -> Widgets.icon(session.problemIn((EObject) element))));
    viewer.addSelectionChangedListener(
        event -> {
          if (event.getStructuredSelection().getFirstElement() instanceof EObject row) {
            select(Optional.of(row));
          }
        });
    viewer
        .getTable()
        .addListener(
            SWT.KeyDown,
            event -> {
              if (event.keyCode == SWT.DEL) {
                delete();
              }
            });
    session.onChange(panel, this::refresh);
    session.onProblems(panel, viewer::refresh);
    refresh();
  }

  private List<EObject> rows() {
    return Rows.of(owner.get(), holder);
  }

  public Optional<EObject> selected() {
    return selected;
  }

  /** Tells a part of the selection now and whenever it changes. */
  public void follow(Consumer<Optional<EObject>> follower) {
    followers.add(follower);
    follower.accept(selected);
  }

  /** Selects the row that is or holds an object. Returns false if none does. */
  public boolean selectOwnerOf(EObject object) {
    Optional<EObject> row =
        rows().stream().filter(each -> EcoreUtil.isAncestor(each, object)).findFirst();
    if (row.isPresent()) {
      select(row);
    }
    return row.isPresent();
  }

  private void select(Optional<EObject> next) {
    if (next.equals(selected)) {
      return;
    }
    session.flush();
    selected = next;
    viewer.setSelection(new StructuredSelection(next.stream().toArray()), true);
    followers.forEach(follower -> follower.accept(next));
  }

  private void refresh() {
    int index = Math.max(0, viewer.getTable().getSelectionIndex());
    List<EObject> rows = List.copyOf(rows());
    viewer.setInput(rows);
    if (selected.filter(rows::contains).isEmpty()) {
      select(
          rows.isEmpty()
              ? Optional.empty()
              : Optional.of(rows.get(Math.min(index, rows.size() - 1))));
    } else {
      viewer.setSelection(new StructuredSelection(selected.get()));
    }
  }

  private void add() {
    session.edit(
        "Add " + holder.getEReferenceType().getName(), () -> Starters.add(owner.get(), holder));
    select(Optional.of(rows().get(rows().size() - 1)));
  }

  private void delete() {
    selected.ifPresent(
        row ->
            session.edit(
                "Delete " + Field.nameOf(row),
                () -> Removal.delete(session.study(), List.of(row))));
  }
}
