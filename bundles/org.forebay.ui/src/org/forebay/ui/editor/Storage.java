package org.forebay.ui.editor;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.PartInitException;
import org.forebay.core.io.FileFaults;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.check.Problem;
import org.forebay.model.study.Study;
import org.forebay.study.Cases;
import org.forebay.ui.host.CaseFile;
import org.forebay.ui.host.CaseInput;
import org.forebay.ui.session.CaseSession;
import org.forebay.ui.start.RecentFiles;
import org.forebay.ui.widgets.Colours;
import org.forebay.ui.widgets.Dialogs;
import org.forebay.ui.widgets.Widgets;

/** Opens and saves an editor's case, and notices when someone else changes its file. */
final class Storage {
  private static final int WATCH_MILLIS = 1000;
  private static final String NOT_SAVED = "The case was not saved";

  private final Supplier<Shell> shell;
  private final IEditorInput input;
  private final Consumer<IEditorInput> moved;
  private Optional<CaseFile> file;
  private boolean lost;

  /** The consumer hears of the new input after Save As. */
  Storage(Supplier<Shell> shell, IEditorInput input, Consumer<IEditorInput> moved) {
    this.shell = shell;
    this.input = input;
    this.moved = moved;
    this.file = CaseFile.of(input);
  }

  Study open() throws PartInitException {
    try {
      if (file.isPresent()) {
        Study study = file.get().read();
        RecentFiles.add(file.get().path());
        return study;
      }
    } catch (InvalidInputException e) {
      throw new PartInitException(e.getMessage());
    }
    if (input instanceof CaseInput own) {
      return own.draft().orElseThrow();
    }
    throw new PartInitException("Forebay opens only files on this machine's file system.");
  }

  /** Whether the case exists only in the editor now, although it was saved. */
  boolean hasLostItsFile() {
    return lost;
  }

  void checked(List<Problem> problems) {
    file.ifPresent(own -> own.host().checked(problems));
  }

  /** Beside the case's file, or else in the user's home folder. */
  Path resultsParent() {
    return file.map(own -> own.path().getParent()).orElse(home()).resolve("forebay-results");
  }

  private static Path home() {
    return Path.of(System.getProperty("user.home"));
  }

  boolean save(CaseSession session) {
    if (file.isEmpty()) {
      return chooseFile(session).filter(path -> saveAs(session, path)).isPresent();
    }
    if (file.get().hasChangedOnDisk()
        && Files.exists(file.get().path())
        && !MessageDialog.openQuestion(
            shell.get(),
            "The file has changed",
            Widgets.literal(
                file.get().path()
                    + " was changed outside this editor. Replace it with what is here?"))) {
      return false;
    }
    return write(session, file.get());
  }

  Optional<Path> chooseFile(CaseSession session) {
    if (!attempt(NOT_SAVED, session::requireAllStored)) {
      return Optional.empty();
    }
    return Dialogs.fileToSave(shell.get(), proposal(session), CaseFile.EXTENSION.substring(1));
  }

  private Path proposal(CaseSession session) {
    Optional<Path> source =
        file.map(CaseFile::path)
            .or(() -> input instanceof CaseInput own ? own.source() : Optional.empty());
    return source
        .map(
            path ->
                path.resolveSibling(path.getFileName().toString().replaceFirst("\\.[^.]*$", "")))
        .orElseGet(
            () ->
                home()
                    .resolve(
                        requireNonNullElse(session.study().getName(), "case")
                            .replaceAll("[^\\p{L}\\p{N} _-]", "_")));
  }

  boolean saveAs(CaseSession session, Path path) {
    IEditorInput next =
        file.map(own -> own.host().inputFor(path)).orElseGet(() -> new CaseInput(path));
    CaseFile target = CaseFile.of(next).orElseThrow();
    if (!write(session, target)) {
      return false;
    }
    file = Optional.of(target);
    RecentFiles.add(path);
    moved.accept(next);
    checked(session.problems());
    return true;
  }

  private boolean write(CaseSession session, CaseFile target) {
    boolean written =
        attempt(
            NOT_SAVED,
            () -> {
              session.requireAllStored();
              target.write(session.study());
            });
    if (written) {
      lost = false;
      session.saved();
    }
    return written;
  }

  void export(CaseSession session) {
    attempt(
        "The case was not exported",
        () -> {
          session.requireAllStored();
          Optional<Path> target = Dialogs.exportTarget(shell.get(), proposal(session));
          if (target.isPresent()) {
            Cases.save(session.study(), target.get());
          }
        });
  }

  private interface FileWork {
    void run() throws IOException, InvalidInputException;
  }

  private boolean attempt(String failure, FileWork work) {
    try {
      work.run();
      return true;
    } catch (IOException e) {
      MessageDialog.openError(
          shell.get(),
          failure,
          Widgets.literal(FileFaults.describe(e) + " What was there is unchanged."));
    } catch (InvalidInputException e) {
      Dialogs.problems(shell.get(), failure, e.problems());
    }
    return false;
  }

  /** Shows a bar above the pages while the file on disk is not the one that was read. */
  void watch(Composite pages, CaseSession session, Runnable dirtyChanged) {
    var bar = new Composite(pages.getParent().getParent(), SWT.NONE);
    bar.moveAbove(null);
    bar.setBackground(Colours.WARNING);
    bar.setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(10, 4).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    Label notice = Widgets.paragraph(bar, "");
    Button reload =
        Widgets.button(
            bar,
            "Reload",
            () -> {
              if (!session.isModified()
                  || MessageDialog.openConfirm(
                      shell.get(),
                      "Reload",
                      "Discard your unsaved changes and load the file again?")) {
                attempt(
                    "The case was not reloaded", () -> session.replace(file.orElseThrow().read()));
              }
            });
    new Runnable() {
      @Override
      public void run() {
        if (bar.isDisposed()) {
          return;
        }
        boolean changed = file.filter(CaseFile::hasChangedOnDisk).isPresent();
        if (lost != (changed && !Files.exists(file.orElseThrow().path()))) {
          lost = !lost;
          dirtyChanged.run();
        }
        if (changed) {
          notice.setText(
              lost
                  ? "The file has been deleted or moved. Save to write it again."
                  : "The file has changed on disk.");
        }
        reload.setEnabled(!lost);
        Widgets.show(bar, changed);
        bar.getDisplay().timerExec(WATCH_MILLIS, this);
      }
    }.run();
  }
}
