package org.forebay.ui.tests;

import static org.forebay.model.study.StudyPackage.Literals.RUN_CHOICE__GAP;
import static org.forebay.model.study.StudyPackage.Literals.RUN_CHOICE__ITERATIONS;
import static org.forebay.model.study.StudyPackage.Literals.RUN_CHOICE__SCENARIOS;
import static org.forebay.model.study.StudyPackage.Literals.RUN_CHOICE__SEED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.forebay.ui.editor.CaseEditor;
import org.forebay.ui.editor.Page;
import org.forebay.ui.start.Example;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Run page shows what a run will do, and gives one time for it. */
class EffortTest extends InWorkbench {
  private static Optional<String> estimate(Control page) {
    return Driver.all(page, Label.class)
        .map(Label::getText)
        .filter(text -> text.contains("may take"))
        .findFirst();
  }

  @Test
  void whatAnEffortOverridesShowsItsValuesAndIsLocked() {
    CaseEditor editor = Driver.open(Example.TEXTBOOK);
    Control page = editor.show(Page.RUN);
    Driver.type(page, RUN_CHOICE__ITERATIONS, "500");
    Driver.type(page, RUN_CHOICE__GAP, "5%");
    List<Text> fields =
        Stream.of(RUN_CHOICE__ITERATIONS, RUN_CHOICE__SCENARIOS, RUN_CHOICE__GAP)
            .map(feature -> Driver.find(page, Text.class, feature))
            .toList();
    Driver.click(page, "Quick");
    assertEquals(List.of("10", "40", ""), fields.stream().map(Text::getText).toList());
    assertTrue(fields.stream().noneMatch(Text::isEnabled));
    assertTrue(Driver.find(page, Text.class, RUN_CHOICE__SEED).isEnabled());
    assertTrue(Driver.button(page, "hull").getSelection());
    assertFalse(
        Driver.button(page, "lifted").getSelection() || Driver.button(page, "lifted").isEnabled());

    Driver.click(page, "As set");
    assertEquals(List.of("500", "", "5%"), fields.stream().map(Text::getText).toList());
    assertTrue(fields.stream().allMatch(Text::isEnabled));
    assertTrue(Driver.button(page, "lifted").getSelection());
  }

  @Test
  void theEstimateNamesTheLimitAndGivesWayToARun(@TempDir Path temp) {
    CaseEditor editor = Driver.open(Example.TEXTBOOK);
    editor.runner().setResultsParent(temp);
    editor.session().edit("One method", () -> editor.session().study().getRun().setMethods("hull"));
    Control page = editor.show(Page.RUN);
    Driver.type(page, RUN_CHOICE__ITERATIONS, "1000000");
    String words = estimate(page).orElseThrow();
    assertTrue(
        words.matches(".*a few seconds, or about .* if training runs to its limit\\."), words);
    Driver.click(page, "Run");
    assertEquals(Optional.empty(), estimate(page));
    Driver.until(() -> !editor.runner().isRunning());
    assertTrue(estimate(page).isPresent());
  }
}
