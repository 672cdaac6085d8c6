package org.forebay.ui.pages;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.forebay.extension.Contribution;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.field.Field;
import org.forebay.model.study.StudyPackage;
import org.forebay.model.system.SystemPackage;
import org.forebay.study.EndPolicy;
import org.forebay.study.Installation;
import org.forebay.ui.form.Revealer;
import org.forebay.ui.grid.Grid;
import org.forebay.ui.session.CaseSession;
import org.forebay.ui.widgets.Colours;
import org.forebay.ui.widgets.Dialogs;
import org.forebay.ui.widgets.Widgets;

/**
 * A tab for each installed kind of asset, made from its class's annotations, and one for the values
 * at the end.
 */
public final class AssetsPage {
  private AssetsPage() {}

  public static Revealer build(Composite page, CaseSession session) {
    List<EClass> types = Installation.assetTypes();

    CTabFolder tabs = Widgets.tabs(page);
    List<Revealer> parts = new ArrayList<>();
    for (EClass type : types) {
      String table = Field.tableOf(type);
      Composite tab =
          Widgets.tab(
              tabs, Installation.assets().find(table).map(Contribution::name).orElse(table));
      explain(tab, type);
      parts.add(addKind(tab, session, type));
    }
    parts.add(addEndValues(Widgets.tab(tabs, "End values"), session));
    session.study().getSystem().getAssets().stream()
        .mapToInt(asset -> types.indexOf(asset.eClass()))
        .min()
        .ifPresent(tabs::setSelection);
    return Revealer.anyOf(parts);
  }

  /** The kind's rows, and below them the parts of the selected one. */
  private static Revealer addKind(Composite tab, CaseSession session, EClass type) {
    SashForm split = Widgets.split(tab, SWT.VERTICAL);
    Composite top = Widgets.panel(split, 1);
    Grid rows = Grid.ofAssets(top, session, type);
    if (type == SystemPackage.Literals.CONSTRAINT) {
      rows.onSelection(new FormulaBar(top, session, rows::selectedRow)::refresh);
    }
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
    if (type == SystemPackage.Literals.RENEWABLE) {
      Composite below = Widgets.section(split, "Availability");
      explain(below, StudyPackage.Literals.AVAILABILITY);
      all.add(Grid.of(below, session, session::study, StudyPackage.Literals.STUDY__AVAILABILITY));
    }
    return Revealer.anyOf(all);
  }

  private static void explain(Composite parent, EClass type) {
    Widgets.paragraph(parent, requireNonNullElse(EcoreUtil.getDocumentation(type), ""))
        .setForeground(Colours.SOFT);
  }

  private static Revealer addEndValues(Composite tab, CaseSession session) {
    Composite top = Widgets.row(tab, 2);
    explain(top, StudyPackage.Literals.END_VALUE);
    Widgets.button(top, "From a policy…", () -> takePolicy(tab.getShell(), session))
        .setToolTipText(
            "Replace the rows by another study's cuts for the date at which this one ends");
    return Grid.of(tab, session, session::study, StudyPackage.Literals.STUDY__END_VALUES);
  }

  private static void takePolicy(Shell shell, CaseSession session) {
    try {
      session.requireAllStored();
      InvalidInputException.check(session.problems());
      Optional<Path> folder =
          Dialogs.folder(shell, "The results of the study that closes this one");
      if (folder.isPresent()) {
        EndPolicy policy = EndPolicy.read(session.study(), folder.get());
        session.edit("Take end values", policy::apply);
        if (!policy.notices().isEmpty()) {
          MessageDialog.openInformation(
              shell,
              "The end values were taken",
              Widgets.literal(String.join("\n\n", policy.notices())));
        }
      }
    } catch (InvalidInputException e) {
      Dialogs.problems(shell, "The end values cannot be taken", e.problems());
    }
  }
}
