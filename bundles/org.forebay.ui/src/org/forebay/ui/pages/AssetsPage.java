package org.forebay.ui.pages;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.forebay.extension.Contribution;
import org.forebay.model.field.Field;
import org.forebay.study.Installation;
import org.forebay.ui.form.Revealer;
import org.forebay.ui.grid.Grid;
import org.forebay.ui.session.CaseSession;
import org.forebay.ui.widgets.Colours;
import org.forebay.ui.widgets.Widgets;

/** A tab for each installed kind of asset, made from its class's annotations. */
public final class AssetsPage {
  private AssetsPage() {}

  public static Revealer build(Composite page, CaseSession session) {
    List<EClass> types = Installation.assetTypes();
    if (types.isEmpty()) {
      Widgets.paragraph(page, "No bundle with another kind of asset is installed.")
          .setForeground(Colours.SOFT);
      return Revealer.anyOf(List.of());
    }
    CTabFolder tabs = Widgets.tabs(page);
    List<Revealer> parts = new ArrayList<>();
    for (EClass type : types) {
      String table = Field.tableOf(type);
      Composite tab =
          Widgets.tab(
              tabs, Installation.assets().find(table).map(Contribution::name).orElse(table));
      Widgets.paragraph(tab, requireNonNullElse(EcoreUtil.getDocumentation(type), ""))
          .setForeground(Colours.SOFT);
      parts.add(addKind(tab, session, type));
    }
    session.study().getSystem().getAssets().stream()
        .mapToInt(asset -> types.indexOf(asset.eClass()))
        .min()
        .ifPresent(tabs::setSelection);
    return Revealer.anyOf(parts);
  }

  /** The kind's rows, and below them the parts of the selected one. */
  private static Revealer addKind(Composite tab, CaseSession session, EClass type) {
    SashForm split = Widgets.split(tab, SWT.VERTICAL);
    Grid rows = Grid.ofAssets(split, session, type);
    List<Revealer> all = new ArrayList<>(List.of(rows));
    for (EReference holder : type.getEAllContainments()) {
      String title = "The selected row's " + holder.getName();
      var parts = new Grid(Widgets.section(split, title), session, rows::selectedRow, holder);
      rows.onSelection(parts::refresh);
      all.add(
          (object, feature) ->
              object.eContainingFeature() == holder
                  && rows.reveal(object.eContainer(), holder)
                  && parts.reveal(object, feature));
    }
    return Revealer.anyOf(all);
  }
}
