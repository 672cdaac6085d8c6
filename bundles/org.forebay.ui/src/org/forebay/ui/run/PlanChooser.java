package org.forebay.ui.run;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.forebay.study.Cases;
import org.forebay.ui.session.CaseSession;
import org.forebay.ui.widgets.Colours;
import org.forebay.ui.widgets.Widgets;

/** The effort of the next run, its variants, and how long it may take. */
final class PlanChooser {
  private final CaseSession session;
  private final Runner runner;
  private final Consumer<Effort> listener;
  private final Plan plan;
  private final Map<Effort, Button> efforts = new EnumMap<>(Effort.class);
  private final Composite variants;
  private final Label estimate;
  private List<String> offered = List.of();

  /** The listener hears of the effort at once, and again whenever it or the case changes. */
  PlanChooser(Composite parent, CaseSession session, Runner runner, Consumer<Effort> listener) {
    this.session = session;
    this.runner = runner;
    this.listener = listener;
    this.plan = runner.plan();
    Composite row = Widgets.wrapping(parent);
    Widgets.heading(row, "Effort");
    for (Effort effort : Effort.values()) {
      var button = new Button(row, SWT.RADIO);
      button.setText(effort.title);

      button.addListener(
          SWT.Selection,
          event -> {
            if (button.getSelection()) {
              session.flush();
              plan.setEffort(effort);
              refresh();
            }
          });
      efforts.put(effort, button);
    }
    variants = Widgets.wrapping(parent);
    estimate = Widgets.paragraph(parent, "");
    estimate.setForeground(Colours.SOFT);
    session.onChange(parent, this::refresh);
    runner.onStartOrEnd(this::refresh);
    refresh();
  }

  private void refresh() {
    efforts.forEach(
        (effort, button) -> {
          button.setSelection(effort == plan.effort());
          button.setToolTipText(effort.description(session.study()));
        });
    listener.accept(plan.effort());
    List<String> names = Cases.variants(session.study());
    if (!names.equals(offered)) {
      offered = names;
      Widgets.empty(variants);
      Widgets.heading(variants, "Variants");
      names.forEach(
          name ->
              Widgets.check(
                  variants,
                  name,
                  plan.variants().contains(name),
                  ticked -> {
                    plan.tick(name, ticked);
                    refresh();
                  }));
      Widgets.check(variants, "Start from the base", plan.warmStart(), plan::setWarmStart)
          .setToolTipText(
              "A variant starts from the base's cuts where they hold for it, and else from its trial states");
    }
    Widgets.show(variants, !names.isEmpty());
    // A run that is under way has measured its own pace, so the guess gives way to it.
    estimate.setText(plan.describe() + (runner.isRunning() ? "" : " " + plan.estimate()));
    estimate.getParent().layout(true, true);
  }
}
