package org.forebay.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.eclipse.swt.widgets.Label;
import org.forebay.ui.editor.CaseEditor;
import org.forebay.ui.editor.Page;
import org.forebay.ui.start.Example;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultsTest extends InWorkbench {
  @Test
  void aRunThatHasNotConvergedSaysSoFirst(@TempDir Path temp) {
    CaseEditor editor = Driver.open(Example.CASCADE);
    editor.runner().setResultsParent(temp);
    editor
        .session()
        .edit(
            "Cut short",
            () -> {
              editor.session().study().getRun().setMethods("hull");
              editor.session().study().getRun().setIterations(1);
            });
    Driver.click(editor.show(Page.RUN), "Run");
    Driver.until(() -> !editor.runner().isRunning());
    String first =
        Driver.all(editor.show(Page.RESULTS), Label.class).findFirst().orElseThrow().getText();
    assertTrue(first.startsWith("Not converged: hull.") && first.contains("Train further"), first);
    assertFalse(first.contains("--"), first);
  }
}
