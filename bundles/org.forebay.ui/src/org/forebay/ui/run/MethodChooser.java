package org.forebay.ui.run;

import static org.forebay.model.study.StudyPackage.Literals.RUN_CHOICE__OPTIONS;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.forebay.core.method.Method;
import org.forebay.extension.Contribution;
import org.forebay.extension.Option;
import org.forebay.model.field.Cells;
import org.forebay.model.field.Notation;
import org.forebay.study.Installation;
import org.forebay.study.SavedChoice;
import org.forebay.ui.form.Revealer;
import org.forebay.ui.session.CaseSession;
import org.forebay.ui.session.Refusal;
import org.forebay.ui.session.Spot;
import org.forebay.ui.widgets.Colours;
import org.forebay.ui.widgets.Widgets;

/** A tick for each installed method and a field for each option that it declares. */
final class MethodChooser implements Revealer {
  private final CaseSession session;
  private final Map<String, Button> ticks = new LinkedHashMap<>();
  private final Map<Text, Option> options = new LinkedHashMap<>();
  private Optional<List<String>> imposed = Optional.empty();
  private boolean showing;

  /** The field whose own edit must not rewrite the text under the cursor. */
  private Optional<Text> typing = Optional.empty();

  MethodChooser(Composite parent, CaseSession session) {
    this.session = session;
    List<String> faults = new ArrayList<>();
    Installation.workingMethods(faults::add)
        .forEach(id -> addMethod(parent, Installation.methods().find(id).orElseThrow()));
    addSharedOptions(parent);
    faults.forEach(fault -> Widgets.paragraph(parent, fault).setForeground(Colours.ALARM));
    session.onChange(parent, this::refresh);
    refresh();
  }

  /**
   * Ticks the methods that run in place of the case's own, and locks the ticks while there are any.
   */
  void impose(Optional<List<String>> methods) {
    if (!imposed.equals(methods)) {
      imposed = methods;
      refresh();
    }
  }

  private void addMethod(Composite parent, Contribution<Method> method) {
    var tick = new Button(parent, SWT.CHECK);
    tick.setText(" " + method.id());
    tick.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    tick.addListener(SWT.Selection, event -> storeMethods(tick));
    ticks.put(method.id(), tick);
    addOptions(parent, method.description(), method.options());
  }

  private void addSharedOptions(Composite parent) {
    List<Option> shared = Installation.sharedOptions();
    if (!shared.isEmpty()) {
      var title = new Label(parent, SWT.NONE);
      title.setText("Every SDDP method");
      title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
      addOptions(parent, "The size of the case decides these, unless they are set.", shared);
    }
  }

  private void addOptions(Composite parent, String summary, List<Option> declared) {
    Composite below = Widgets.row(parent, 2);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .spacing(8, 2)
        .extendedMargins(24, 0, 0, 0)
        .applyTo(below);
    GridDataFactory.fillDefaults().grab(true, false).indent(0, -4).applyTo(below);
    Label description = Widgets.paragraph(below, summary);
    description.setForeground(Colours.SOFT);
    ((GridData) description.getLayoutData()).horizontalSpan = 2;
    declared.forEach(option -> addOption(below, option));
  }

  private void addOption(Composite parent, Option option) {
    new Label(parent, SWT.NONE).setText(Widgets.literal(option.key()));
    var text = new Text(parent, SWT.BORDER);
    GridDataFactory.swtDefaults().hint(80, SWT.DEFAULT).applyTo(text);
    text.setMessage(option.defaultValue());
    text.setToolTipText(
        Widgets.literal(option.description() + " It must be " + option.expectation() + "."));
    text.setData(option.key());
    Runnable commit =
        () -> {
          String typed = text.getText().strip();
          typing = Optional.of(text);
          session.enter(
              "Set " + option.key(),
              spot(option),
              typed,
              () -> storeOption(option.key(), plain(option, typed)));
          typing = Optional.empty();
        };
    text.addListener(SWT.FocusOut, event -> confirm());
    text.addListener(SWT.DefaultSelection, event -> confirm());
    Runnable pause = session::flush;
    text.addListener(
        SWT.Modify,
        event -> {
          if (showing) {
            return;
          }
          session.defer(commit);
          text.getDisplay().timerExec(400, pause);
        });
    options.put(text, option);
  }

  private void storeMethods(Button clicked) {
    if (ticks.values().stream().noneMatch(Button::getSelection)) {
      clicked.setSelection(true);
    }
    List<String> chosen =
        ticks.keySet().stream().filter(id -> ticks.get(id).getSelection()).toList();
    session.edit(
        "Choose methods",
        () ->
            session
                .study()
                .getRun()
                .setMethods(chosen.size() == ticks.size() ? null : String.join(",", chosen)));
  }

  private void confirm() {
    session.flush();
    refresh();
  }

  private Spot spot(Option option) {
    return new Spot(session.study().getRun(), RUN_CHOICE__OPTIONS, Optional.empty(), option.key());
  }

  private static String plain(Option option, String typed) {
    try {
      String value =
          option.type() == Option.Type.CHOICE
              ? typed
              : Notation.ALONE.plain(typed, option.type() == Option.Type.INTEGER);
      if (!value.isEmpty() && !option.accepts(value)) {
        throw new IllegalArgumentException("but must be " + option.expectation());
      }
      return value;
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(Cells.unusable(option.key(), typed, e), e);
    }
  }

  @Override
  public boolean reveal(EObject object, EStructuralFeature feature) {
    Optional<Text> faulty =
        options.keySet().stream()
            .filter(
                text ->
                    feature == RUN_CHOICE__OPTIONS && text.getBackground().equals(Colours.ERROR))
            .findFirst();
    faulty.ifPresent(Text::setFocus);
    return faulty.isPresent();
  }

  private void storeOption(String key, String value) {
    Map<String, String> saved = new TreeMap<>(new SavedChoice(session.study()).options());
    saved.put(key, value);
    saved.values().removeIf(String::isEmpty);
    String text =
        saved.entrySet().stream()
            .map(option -> option.getKey() + "=" + option.getValue())
            .collect(Collectors.joining(","));
    if (!text.equals(Objects.toString(session.study().getRun().getOptions(), ""))) {
      session.study().getRun().setOptions(text.isEmpty() ? null : text);
    }
  }

  private void refresh() {
    var saved = new SavedChoice(session.study());
    List<String> chosen = imposed.orElseGet(saved::methods);
    ticks.forEach(
        (id, tick) -> {
          tick.setSelection(chosen.contains(id));
          tick.setEnabled(imposed.isEmpty());
        });
    showing = true;
    options.forEach(
        (text, option) -> {
          if (text.isDisposed()) {
            return;
          }
          Optional<Refusal> refusal = session.refusalAt(spot(option));
          String value =
              refusal.map(Refusal::text).orElse(saved.options().getOrDefault(option.key(), ""));
          if (!typing.equals(Optional.of(text)) && !text.getText().strip().equals(value)) {
            text.setText(value);
          }
          text.setBackground(
              refusal.isEmpty() && (value.isEmpty() || option.accepts(value))
                  ? text.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND)
                  : Colours.ERROR);
        });
    showing = false;
  }
}
