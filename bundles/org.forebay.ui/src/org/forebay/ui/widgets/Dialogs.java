package org.forebay.ui.widgets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.forebay.extension.BrokenContributionException;
import org.forebay.extension.Contribution;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.check.Problem;
import org.forebay.study.CaseFormat;
import org.forebay.study.Cases;
import org.forebay.study.Installation;
import org.forebay.study.LoadedCase;

/** The questions and messages of the editor. */
public final class Dialogs {
  private static final int MOST_LISTED = 14;

  private Dialogs() {}

  public static void problems(Shell shell, String title, List<Problem> problems) {
    MessageDialog.openError(shell, title, list(problems));
  }

  private static String list(List<Problem> problems) {
    String text =
        problems.stream()
            .sorted(Comparator.comparing(Problem::severity))
            .limit(MOST_LISTED)
            .map(Wording::of)
            .collect(Collectors.joining("\n"));
    return Widgets.literal(text)
        + (problems.size() > MOST_LISTED
            ? "\n… and " + (problems.size() - MOST_LISTED) + " more."
            : "");
  }

  /** What a reader could not use is not in the case, so the problem list would never show it. */
  public static boolean confirmImport(Shell shell, LoadedCase loaded) {
    Set<String> lasting =
        Cases.check(loaded.study()).stream().map(Problem::message).collect(Collectors.toSet());
    List<Problem> unread =
        loaded.problems().stream().filter(problem -> !lasting.contains(problem.message())).toList();
    if (!loaded.importReport().isEmpty()) {
      return confirmReport(shell, loaded.importReport());
    }
    return unread.isEmpty()
        || MessageDialog.openConfirm(
            shell,
            "Not everything could be read",
            list(unread) + "\n\nOpen the case without these?");
  }

  private static boolean confirmReport(Shell shell, List<String> lines) {
    return new MessageDialog(
            shell,
            "Import report",
            null,
            "Not everything carries over into a case. Open it like this?",
            MessageDialog.INFORMATION,
            0,
            IDialogConstants.OK_LABEL,
            IDialogConstants.CANCEL_LABEL) {
          @Override
          protected Control createCustomArea(@Nullable Composite parent) {
            var text =
                new Text(parent, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
            text.setFont(JFaceResources.getTextFont());
            text.setText(Wording.of(String.join(System.lineSeparator(), lines)));
            GridDataFactory.fillDefaults().grab(true, true).hint(860, 420).applyTo(text);
            return text;
          }
        }.open()
        == 0;
  }

  /** Asks whether a case may be closed although that stops its run. */
  public static boolean confirmStop(Shell shell, String name) {
    return new MessageDialog(
                shell,
                "A run is in progress",
                null,
                Widgets.literal(
                    name
                        + " is still running. Closing it stops the run. What has been trained so far is kept."),
                MessageDialog.WARNING,
                1,
                "Stop and close",
                "Keep running")
            .open()
        == 0;
  }

  /** Opens a page in the system's browser, or says where it is. */
  public static void browse(Shell shell, Path page) {
    if (!Program.launch(page.toAbsolutePath().toString())) {
      MessageDialog.openInformation(
          shell, "No browser was found", Widgets.literal("Open " + page + " in a browser."));
    }
  }

  public static Optional<Path> caseToOpen(Shell shell) {
    List<String> patterns =
        Installation.formats().entries().stream()
            .flatMap(format -> format.attribute("extension").stream())
            .map(extension -> "*." + extension)
            .toList();
    var dialog = new FileDialog(shell, SWT.OPEN);
    dialog.setText("Open a case");
    dialog.setFilterExtensions(new String[] {String.join(";", patterns), "*"});
    dialog.setFilterNames(
        new String[] {"Cases (" + String.join(", ", patterns) + ")", "All files"});
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  public static Optional<Path> clusterFile(Shell shell) {
    var dialog = new FileDialog(shell, SWT.OPEN);
    dialog.setText("The file that 'forebay cluster' wrote");
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  public static Optional<Path> folder(Shell shell, String title) {
    var dialog = new DirectoryDialog(shell);
    dialog.setText(title);
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  /** A name that every file system takes. */
  public static String fileName(String title) {
    String plain =
        Normalizer.normalize(title, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .replaceAll("[^A-Za-z0-9_-]+", " ")
            .strip();
    return plain.isEmpty() ? "forebay" : plain.substring(0, Math.min(80, plain.length()));
  }

  /** Asks for the file of a case. The extension comes without its dot. */
  public static Optional<Path> fileToSave(Shell shell, Path proposal, String extension) {
    return fileToSave(shell, "Save the case", proposal, extension);
  }

  static Optional<Path> fileToSave(Shell shell, String title, Path proposal, String extension) {
    var dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText(title);
    dialog.setFilterPath(proposal.getParent().toString());
    dialog.setFileName(proposal.getFileName() + "." + extension);
    dialog.setFilterExtensions(new String[] {"*." + extension});
    dialog.setOverwrite(true);
    String chosen = dialog.open();
    if (chosen == null || chosen.toLowerCase(Locale.ROOT).endsWith("." + extension)) {
      return Optional.ofNullable(chosen).map(Path::of);
    }
    return Optional.of(Path.of(chosen + "." + extension))
        .filter(path -> !Files.exists(path) || confirmReplace(shell, path));
  }

  private static boolean confirmReplace(Shell shell, Path path) {
    return MessageDialog.openQuestion(
        shell,
        "Replace it?",
        Widgets.literal(
            path
                + (Files.isDirectory(path) ? " already holds a case." : " is already there.")
                + " Replace it?"));
  }

  /** Asks for one of the formats that write, and then for its file or folder. */
  public static Optional<Path> exportTarget(Shell shell, Path proposal)
      throws InvalidInputException {
    List<Contribution<CaseFormat>> formats =
        Installation.formats().entries().stream()
            .filter(format -> writes(format, proposal))
            .toList();
    int chosen =
        new MessageDialog(
                shell,
                "Export",
                null,
                "Export the case as:",
                MessageDialog.QUESTION,
                0,
                Stream.concat(
                        formats.stream().map(Contribution::name),
                        Stream.of(IDialogConstants.CANCEL_LABEL))
                    .toArray(String[]::new))
            .open();
    if (chosen < 0 || chosen >= formats.size()) {
      return Optional.empty();
    }
    Optional<String> extension = formats.get(chosen).attribute("extension");
    if (extension.isPresent()) {
      return fileToSave(shell, proposal, extension.get());
    }
    Optional<Path> folder = folder(shell, "Export the case to a folder");
    return folder.isPresent()
            && Cases.wouldReplace(folder.get())
            && !confirmReplace(shell, folder.get())
        ? Optional.empty()
        : folder;
  }

  private static boolean writes(Contribution<CaseFormat> format, Path proposal) {
    try {
      return format
          .create()
          .canWrite(
              format
                  .attribute("extension")
                  .map(extension -> Path.of(proposal + "." + extension))
                  .orElse(proposal.getParent()));
    } catch (BrokenContributionException e) {
      return false;
    }
  }
}
