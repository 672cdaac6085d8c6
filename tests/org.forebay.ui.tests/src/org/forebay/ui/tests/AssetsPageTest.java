package org.forebay.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.forebay.model.study.Study;
import org.forebay.model.study.StudyPackage;
import org.forebay.model.system.Constraint;
import org.forebay.model.system.Contract;
import org.forebay.model.system.SystemPackage;
import org.forebay.ui.editor.CaseEditor;
import org.forebay.ui.editor.Page;
import org.forebay.ui.grid.GridModel;
import org.forebay.ui.grid.GridTable;
import org.forebay.ui.session.Removal;
import org.forebay.ui.session.Values;
import org.forebay.ui.start.Example;
import org.forebay.ui.widgets.Widgets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AssetsPageTest extends InWorkbench {
  private static <T> T first(Study study, Class<T> type) {
    return study.getSystem().getAssets().stream()
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void everyKindIsEditedCheckedAndSaved(@TempDir Path temp) {
    CaseEditor editor = Driver.open(Example.PORTFOLIO);
    Control page = editor.show(Page.ASSETS);
    Study study = editor.session().study();
    assertEquals(List.of(), Driver.problems());
    GridModel batteries =
        Driver.find(page, GridTable.class, SystemPackage.Literals.BATTERY).model();
    assertEquals(2, batteries.rows().size());
    batteries.paste(
        "name\tarea\tpower_mw\tenergy_mwh\tinitial_mwh\nFlow\tNorth\t10\t40\t50\n",
        new GridModel.Cell(2, 0),
        List.of());
    assertTrue(
        Driver.problems().get(0).contains("initial_mwh is 50, above energy_mwh (40)"),
        Driver.problems()::toString);
    batteries.fill(List.of(new GridModel.Cell(2, 6)), "20");

    Driver.find(page, GridTable.class, StudyPackage.Literals.STUDY__AVAILABILITY)
        .model()
        .paste("month\tWind\n4\t25 %\n", new GridModel.Cell(6, 0), List.of());
    Driver.find(page, GridTable.class, StudyPackage.Literals.STUDY__END_VALUES)
        .model()
        .paste("cut\tintercept\tFlow\nflat\t1000\t-5,5\n", new GridModel.Cell(3, 0), List.of());
    assertEquals(List.of(), Driver.problems());
    editor.saveAs(temp.resolve("x.forebay"));
    Study saved = Driver.load(temp.resolve("x.forebay"));
    assertEquals(0.25, saved.getAvailability().get(6).getEntries().get(0).getValue());
    assertEquals(-5.5, saved.getEndValues().get(3).getEntries().get(0).getValue());

    // A deleted battery takes its slope with it.
    editor.session().edit("Delete", () -> Removal.delete(study, List.of(batteries.rows().get(2))));
    assertEquals(List.of(), study.getEndValues().get(3).getEntries());
    assertEquals(List.of(), Driver.problems());
    assertEquals(
        List.of("buy", "sell"),
        Values.choices(
            editor.session(),
            first(study, Contract.class),
            SystemPackage.Literals.CONTRACT__DIRECTION));
  }

  @Test
  void aFormulaIsCompletedAsItIsTyped() {
    CaseEditor editor = Driver.open(Example.PORTFOLIO);
    Control page = editor.show(Page.ASSETS);
    GridTable constraints = Driver.find(page, GridTable.class, SystemPackage.Literals.CONSTRAINT);
    Widgets.bringToFront(constraints);
    constraints.select(0, 0);
    Text formula = Driver.find(page, Text.class, SystemPackage.Literals.CONSTRAINT__FORMULA);
    assertTrue(formula.isEnabled());
    formula.setFocus();
    Driver.press(formula, 'i');
    formula.setText("0.5 * hydros[Gorge].spi");
    formula.setSelection(formula.getCharCount());
    Supplier<Optional<Table>> list =
        () ->
            Stream.of(page.getShell().getShells())
                .flatMap(popup -> Driver.all(popup, Table.class))
                .findFirst();
    Driver.until(() -> list.get().isPresent());
    assertEquals(
        List.of("hydros[Gorge].spilled_m3s"),
        Stream.of(list.get().orElseThrow().getItems()).map(TableItem::getText).toList());
    Driver.press(formula, SWT.CR);
    Driver.until(() -> formula.getText().endsWith("_m3s"));
    editor.session().flush();
    Constraint corridor = first(editor.session().study(), Constraint.class);
    assertEquals("0.5 * hydros[Gorge].spilled_m3s", corridor.getFormula());
    assertEquals(List.of(), Driver.problems());

    formula.setText("hydros[Gorge].spil");
    editor.session().flush();
    assertTrue(
        Driver.problems().get(0).contains("hydros[Gorge] has no variable \"spil\""),
        Driver.problems()::toString);
    assertEquals(
        List.of("flow_mw"),
        Values.choices(
            editor.session(), corridor.getTerms().get(0), SystemPackage.Literals.TERM__VARIABLE));
  }
}
