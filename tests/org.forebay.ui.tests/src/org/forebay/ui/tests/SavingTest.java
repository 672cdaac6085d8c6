package org.forebay.ui.tests;

import static org.forebay.model.study.StudyPackage.Literals.STUDY__CURRENCY;
import static org.forebay.model.study.StudyPackage.Literals.STUDY__NAME;
import static org.forebay.model.system.SystemPackage.Literals.THERMAL__MIN_MW;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ide.IDE;
import org.forebay.model.check.InvalidInputException;
import org.forebay.study.Cases;
import org.forebay.ui.Editors;
import org.forebay.ui.editor.CaseEditor;
import org.forebay.ui.editor.Page;
import org.forebay.ui.start.Example;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavingTest extends InWorkbench {
  private static CaseEditor saved(Path file) {
    CaseEditor editor = Driver.open(Example.TEXTBOOK);
    editor.saveAs(file);
    return editor;
  }

  @Test
  void closingAsksAboutUnsavedChanges(@TempDir Path temp) {
    CaseEditor editor = saved(temp.resolve("x.forebay"));
    Driver.type(editor.show(Page.STUDY), STUDY__CURRENCY, "EUR");
    Driver.answer("Cancel", () -> Driver.page().closeEditor(editor, true));
    assertSame(editor, Driver.editor());
    Driver.answer("Save", () -> Driver.page().closeEditor(editor, true));
    assertEquals("EUR", Driver.load(temp.resolve("x.forebay")).getCurrency());
  }

  @Test
  void aFailedSaveLeavesTheOldFileAndTheDirtyMark(@TempDir Path temp) throws IOException {
    Path file = temp.resolve("x.forebay");
    CaseEditor editor = saved(file);
    String before = Files.readString(file);
    // XML cannot hold this character, so writing fails half-way.
    editor
        .session()
        .edit(
            "Spoil",
            () -> editor.session().study().getSystem().getThermals().get(0).setName("a\1b"));
    assertTrue(
        Driver.answer("OK", () -> editor.doSave(new NullProgressMonitor())).contains("unchanged"));
    assertEquals(before, Files.readString(file));
    assertTrue(editor.isDirty());
  }

  @Test
  void aChangeOnDiskIsNoticedAndReloads(@TempDir Path temp) throws IOException {
    Path file = temp.resolve("x.forebay");
    CaseEditor editor = saved(file);
    Control page = editor.show(Page.STUDY);
    Files.writeString(file, Files.readString(file).replace("Textbook", "Edited elsewhere"));
    Driver.until(() -> Driver.button(page.getShell(), "Reload").isVisible());
    Driver.click(page.getShell(), "Reload");
    assertEquals("Edited elsewhere", Driver.find(page, Text.class, STUDY__NAME).getText());
    assertFalse(editor.isDirty());
    Driver.until(() -> !Driver.button(page.getShell(), "Reload").isVisible());
  }

  @Test
  void anImportSaysWhatItCouldNotRead(@TempDir Path temp)
      throws IOException, InvalidInputException {
    Cases.save(Driver.load(Example.TEXTBOOK.folder()), temp);
    Files.writeString(
        temp.resolve("thermals.csv"), "name,max_mw,cost_per_mwh,colour\nGas,150,50,red\n");
    assertTrue(
        Driver.answer("OK", () -> Editors.open(Driver.page(), temp))
            .contains("the column \"colour\" is not known"));
    assertEquals("Textbook", Driver.editor().getPartName());
  }

  @Test
  void aWorkspaceFileOpensAndItsProblemsAreMarkers()
      throws CoreException, IOException, InvalidInputException {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("planning");
    project.create(null);
    project.open(null);
    try {
      IFile file = project.getFile("x.forebay");
      Cases.save(Driver.load(Example.TEXTBOOK.folder()), file.getLocation().toPath());
      file.refreshLocal(IResource.DEPTH_ZERO, null);
      var editor = (CaseEditor) IDE.openEditor(Driver.page(), file);
      Control page = editor.show(Page.THERMALS);
      Driver.type(page, THERMAL__MIN_MW, "900");
      Driver.until(() -> markers(file).size() == 1);
      assertEquals(
          "thermals (Gas): min_mw is 900, above max_mw (150).",
          markers(file).get(0).getAttribute(IMarker.MESSAGE));
      editor.show(Page.STUDY);
      IDE.gotoMarker(editor, markers(file).get(0));
      assertTrue(page.isVisible());
      Driver.type(page, THERMAL__MIN_MW, "9");
      editor.doSave(new NullProgressMonitor());
      Driver.until(() -> markers(file).isEmpty() && file.isSynchronized(IResource.DEPTH_ZERO));
    } finally {
      Driver.closeAll();
      project.delete(true, null);
    }
  }

  private static List<IMarker> markers(IFile file) {
    try {
      return List.of(file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO));
    } catch (CoreException e) {
      throw new AssertionError(e);
    }
  }
}
