package org.forebay.ui.start;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.resolve.Horizon;
import org.forebay.model.study.Study;
import org.forebay.study.Cases;
import org.forebay.ui.host.CaseFile;
import org.forebay.ui.session.Starters;
import org.forebay.ui.widgets.Dialogs;
import org.forebay.ui.widgets.Picker;
import org.forebay.ui.widgets.Widgets;

/** The one page of the New Case wizard. */
@NonNullByDefault({})
public final class NewCasePage extends WizardPage {
  private static final int MOST_STAGES = 600;

  private final Path proposal;
  private Text name;
  private Text folder;
  private Picker<Optional<Example>> template;
  private Text start;
  private Spinner stages;

  /** It proposes a folder. */
  public NewCasePage(Path proposal) {
    super("case", "A new case", null);
    this.proposal = proposal;
    setDescription("It runs as it is, so you can grow it one step at a time.");
  }

  @Override
  public void createControl(Composite parent) {
    var form = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(10, 6).applyTo(form);
    name = text(form, "Name", "New case");
    new Label(form, SWT.NONE).setText("Folder");
    Composite place = Widgets.row(form, 2);
    folder = field(place, "Folder", proposal.toString());
    Widgets.button(
        place,
        "Browse…",
        () ->
            Dialogs.folder(getShell(), "The folder of the new case")
                .ifPresent(chosen -> folder.setText(chosen.toString())));
    new Label(form, SWT.NONE).setText("Start from");
    template =
        new Picker<>(
            form,
            "Start from",
            own ->
                own.map(example -> "The example " + example.title())
                    .orElse("One reservoir and one thermal unit"),
            this::check);
    template.offer(
        Stream.concat(
                Stream.of(Optional.<Example>empty()), Stream.of(Example.values()).map(Optional::of))
            .toList());
    Study starter = Starters.study();
    start = text(form, "First month", starter.getStart());
    new Label(form, SWT.NONE).setText("Months");
    stages = new Spinner(form, SWT.BORDER);
    stages.setValues(starter.getStages(), 1, MOST_STAGES, 0, 1, 12);
    setControl(form);
    check();
  }

  private Text text(Composite form, String label, String value) {
    new Label(form, SWT.NONE).setText(label);
    return field(form, label, value);
  }

  private Text field(Composite parent, String label, String value) {
    var text = new Text(parent, SWT.BORDER);
    text.setText(value);
    text.setData(label);
    text.addListener(SWT.Modify, event -> check());
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .align(SWT.FILL, SWT.CENTER)
        .hint(320, SWT.DEFAULT)
        .applyTo(text);
    return text;
  }

  private Optional<Example> example() {
    return template.value().flatMap(own -> own);
  }

  private void check() {
    start.setEnabled(example().isEmpty());
    stages.setEnabled(example().isEmpty());
    Optional<String> fault = fault();
    setErrorMessage(fault.orElse(null));
    setPageComplete(fault.isEmpty());
  }

  private Optional<String> fault() {
    try {
      if (name.getText().isBlank()) {
        return Optional.of("The case needs a name.");
      }
      if (folder.getText().isBlank() || !Files.isDirectory(file().getParent())) {
        return Optional.of("There is no such folder.");
      }
      if (Files.exists(file())) {
        return Optional.of(
            file().getFileName() + " is already in that folder. Choose another name.");
      }
    } catch (InvalidPathException e) {
      return Optional.of("The folder's name has a character that this system does not take.");
    }
    return example().isEmpty() && Horizon.parse(start.getText().strip()).isEmpty()
        ? Optional.of("The first month must be like 2027-01.")
        : Optional.empty();
  }

  public Path file() {
    return Path.of(folder.getText().strip(), Dialogs.fileName(name.getText()) + CaseFile.EXTENSION)
        .toAbsolutePath();
  }

  public Study study() throws InvalidInputException, IOException {
    Study study =
        example().isPresent()
            ? Cases.load(example().get().folder()).study()
            : Starters.study(stages.getSelection());
    study.setName(name.getText().strip());
    if (example().isEmpty()) {
      study.setStart(start.getText().strip());
    }
    return study;
  }
}
