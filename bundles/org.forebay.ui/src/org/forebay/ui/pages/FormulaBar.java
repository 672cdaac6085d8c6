package org.forebay.ui.pages;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.forebay.model.system.Constraint;
import org.forebay.model.system.SystemPackage;
import org.forebay.ui.session.CaseSession;
import org.forebay.ui.session.Values;
import org.forebay.ui.widgets.Widgets;

/** Edits the formula of the selected constraint, and completes the names of variables. */
final class FormulaBar {
  private static final int MOST_PROPOSALS = 200;

  /** Where the term under the cursor starts: after the last sign or factor outside brackets. */
  private static final Pattern LAST_TERM =
      Pattern.compile("(?:[a-zA-Z_]\\w*(?:\\[[^]]*(?:]\\.?\\w*)?)?)?$");

  private final CaseSession session;
  private final Supplier<Optional<EObject>> constraint;
  private final Text text;
  private final Runnable commit = this::commit;
  private Optional<EObject> shown = Optional.empty();
  private boolean filling;

  FormulaBar(Composite parent, CaseSession session, Supplier<Optional<EObject>> constraint) {
    this.session = session;
    this.constraint = constraint;
    Composite row = Widgets.row(parent, 2);
    new Label(row, SWT.NONE).setText("Formula");
    text = new Text(row, SWT.BORDER);
    text.setData(SystemPackage.Literals.CONSTRAINT__FORMULA);
    GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(text);
    var completion =
        new ContentProposalAdapter(
            text,
            new TextContentAdapter(),
            (content, cursor) -> propose(content == null ? "" : content, cursor),
            null,
            null);
    completion.setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_REPLACE);
    completion.setPopupSize(new Point(460, 220));
    text.addListener(
        SWT.Modify,
        event -> {
          if (!filling) {
            session.defer(commit);
          }
        });
    text.addListener(
        SWT.DefaultSelection,
        event -> {
          if (!completion.isProposalPopupOpen()) {
            session.flush();
          }
        });
    text.addListener(
        SWT.FocusOut,
        event -> {
          if (!completion.isProposalPopupOpen()) {
            session.flush();
          }
        });
    session.onChange(text, this::refresh);
    refresh();
  }

  /** Each proposal is the whole formula, with the term under the cursor completed. */
  private IContentProposal[] propose(String content, int cursor) {
    Matcher last = LAST_TERM.matcher(content.substring(0, cursor));
    if (!last.find() || last.group().isEmpty()) {
      return new IContentProposal[0];
    }
    String typed = last.group().toLowerCase(Locale.ROOT);
    return session.variables().stream()
        .filter(name -> name.toLowerCase(Locale.ROOT).contains(typed) && !name.equals(last.group()))
        .limit(MOST_PROPOSALS)
        .map(
            name ->
                new ContentProposal(
                    content.substring(0, last.start()) + name + content.substring(cursor),
                    name,
                    null,
                    last.start() + name.length()))
        .toArray(IContentProposal[]::new);
  }

  private void commit() {
    String typed = text.getText().strip();
    shown
        .map(Constraint.class::cast)
        .ifPresent(
            row ->
                session.edit("Edit formula", () -> row.setFormula(typed.isEmpty() ? null : typed)));
  }

  void refresh() {
    Optional<EObject> next = constraint.get();
    if (!next.equals(shown)) {
      session.flush();
    }
    shown = next;
    String formula =
        shown.map(row -> Values.text(row, SystemPackage.Literals.CONSTRAINT__FORMULA)).orElse("");
    text.setEnabled(shown.isPresent());
    text.setMessage(
        shown.isPresent() ? "Type part of a name for a list of variables" : "Select a constraint");
    if (!text.getText().strip().equals(formula)) {
      filling = true;
      text.setText(formula);
      filling = false;
    }
  }
}
