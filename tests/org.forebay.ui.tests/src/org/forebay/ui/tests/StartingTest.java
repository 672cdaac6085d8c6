package org.forebay.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.forebay.model.study.Study;
import org.forebay.ui.help.Manual;
import org.forebay.ui.start.RecentFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The wizard, the recent cases and the help. */
class StartingTest extends InWorkbench {
  @Test
  void theWizardMakesACaseThatIsValidAndRecent(@TempDir Path temp) {
    Driver.answer(
        "Finish",
        dialog -> {
          Driver.find(dialog, Text.class, "Folder").setText(temp.resolve("absent").toString());
          assertFalse(Driver.button(dialog, "Finish").isEnabled());
          Driver.find(dialog, Text.class, "Folder").setText(temp.toString());
          Driver.find(dialog, Text.class, "Name").setText("Dry/2027");
          Driver.find(dialog, Text.class, "First month").setText("2027-03");
          Driver.all(dialog, Spinner.class).findFirst().orElseThrow().setSelection(30);
        },
        () -> Driver.command("org.forebay.ui.wizard"));
    Path file = temp.resolve("Dry 2027.forebay");
    Study study = Driver.load(file);
    assertEquals(
        List.of("Dry/2027", "2027-03", 30),
        List.of(study.getName(), study.getStart(), study.getStages()));
    assertEquals(List.of(), Driver.problems());
    assertEquals(file, RecentFiles.list().get(0));
  }

  @Test
  void theManualHasEveryPageAndImageThatItLinksTo(@TempDir Path temp) throws IOException {
    Manual.write(temp);
    assertTrue(Manual.chapters().size() > 15);
    for (Manual.Chapter chapter : Manual.chapters()) {
      Pattern.compile("(?:href|src)=\"([\\w/-]+\\.\\w+)[#\"]")
          .matcher(Files.readString(temp.resolve(chapter.name() + ".html")))
          .results()
          .forEach(
              link ->
                  assertTrue(
                      Files.exists(temp.resolve(link.group(1))),
                      chapter.name() + " links to " + link.group(1)));
    }
  }

  @Test
  void theManualOpensOnItsIndexAndFollowsItsOrder(@TempDir Path temp) throws IOException {
    assertEquals(temp.resolve("index.html"), Manual.write(temp));
    assertEquals(
        List.of("index", "installing", "first-case"),
        Manual.chapters().stream().limit(3).map(Manual.Chapter::name).toList());
  }

  @Test
  void aboutNamesTheVersion() {
    assertTrue(
        Driver.answer("OK", () -> Driver.command("org.forebay.ui.about"))
            .matches("(?s).*Forebay \\d+\\.\\d+\\.\\d+.*"));
  }
}
