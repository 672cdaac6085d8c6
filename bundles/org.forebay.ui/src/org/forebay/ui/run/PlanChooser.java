package org.forebay.ui.run;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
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
  private final Plan plan;
  private final Map<Effort, Button> efforts = new EnumMap<>(Effort.class);
  private final Composite variants;
  private final Label estimate;
  private List<String> offered = List.of();

  PlanChooser(Composite parent, CaseSession session, Plan plan) {
    this.session = session;
    this.plan = plan;
    Composite row = Widgets.wrapping(parent);
    Widgets.heading(row, "Effort");
    for (Effort effort : Effort.values()) {
      var button = new Button(row, SWT.RADIO);
      button.setText(effort.title);
      button.setToolTipText(effort.description());
      button.addListener(
          SWT.Selection,
          event -> {
            if (button.getSelection()) {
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
    refresh();
  }

  private void refresh() {
    efforts.forEach((effort, button) -> button.setSelection(effort == plan.effort()));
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
    estimate.setText(plan.describe());
    estimate.getParent().layout(true, true);
  }
}
