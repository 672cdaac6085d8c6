package org.forebay.ui.editor;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.forebay.model.check.Problem;
import org.forebay.ui.form.Revealer;
import org.forebay.ui.host.CaseInput;
import org.forebay.ui.run.RunPage;
import org.forebay.ui.run.Runner;
import org.forebay.ui.run.RunsPage;
import org.forebay.ui.session.CaseSession;
import org.forebay.ui.widgets.ChartCanvas;
import org.forebay.ui.widgets.Colours;
import org.forebay.ui.widgets.Dialogs;
import org.forebay.ui.widgets.ToolTips;
import org.forebay.ui.widgets.Widgets;

/** Edits a case, runs it and shows its results. Each page is built when it is first shown. */
@NonNullByDefault({})
public final class CaseEditor extends MultiPageEditorPart implements ISaveablePart2 {
  private final Map<Page, Revealer> built = new EnumMap<>(Page.class);
  private CaseSession session;
  private Storage storage;
  private Runner runner;
  private ToolTips tips;

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    super.init(site, input);
    storage =
        new Storage(
            site::getShell,
            input,
            next -> {
              setInputWithNotify(next);
              setPartName(next.getName());
            });
    session = new CaseSession(site.getShell().getDisplay(), storage.open());
    runner =
        new Runner(
            session,
            storage::resultsParent,
            input instanceof CaseInput own ? own.importReport() : List.of());
    setPartName(input.getName());
  }

  public CaseSession session() {
    return session;
  }

  public Runner runner() {
    return runner;
  }

  @Override
  protected Composite createPageContainer(Composite parent) {
    var whole = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(whole);
    Composite pages = Widgets.fill(new Composite(whole, SWT.NONE));
    tips = new ToolTips(pages);
    new ChangesOffer(whole, session);
    new ProblemList(whole, session, this::reveal);
    return pages;
  }

  @Override
  protected void createPages() {
    var tabs = (CTabFolder) getContainer();
    tabs.setTabPosition(SWT.TOP);
    tabs.setTabHeight(28);
    // A folder without the focus drops its selection's background, so the label must be dark.
    tabs.setSelectionBackground(Colours.TINT);
    tabs.setSelectionForeground(Colours.DEEP);
    for (Page page : Page.values()) {
      setPageText(addPage(Widgets.page(tabs)), " " + page.title + " ");
    }
    build(Page.STUDY);
    ChartCanvas.preload();
    new UndoActions(getEditorSite().getActionBars(), tabs, session, this);
    session.onChange(tabs, () -> firePropertyChange(IEditorPart.PROP_DIRTY));
    session.onTyping(tabs, () -> firePropertyChange(IEditorPart.PROP_DIRTY));
    runner.onStartOrEnd(() -> firePropertyChange(IEditorPart.PROP_DIRTY));
    session.onProblems(tabs, () -> storage.checked(session.problems()));
    // Someone who went on editing during the run must not lose the page under their hands.
    runner.onResults(
        () -> {
          if (getActivePage() == Page.RUN.ordinal()) {
            show(Page.RESULTS);
          }
        });
    runner.onFamily(
        folders -> {
          ((RunsPage) build(Page.RUNS)).compare(folders.get(0), folders.get(1));
          if (getActivePage() == Page.RUN.ordinal()) {
            show(Page.RUNS);
          }
        });
    storage.watch(tabs, session, () -> firePropertyChange(IEditorPart.PROP_DIRTY));
  }

  private Revealer build(Page page) {
    if (!built.containsKey(page)) {
      var panel = (Composite) getControl(page.ordinal());
      built.put(page, page.build(panel, this));
      panel.layout(true, true);
    }
    return built.get(page);
  }

  @Override
  protected void pageChange(int index) {
    session.flush();
    tips.withdraw();
    build(Page.values()[index]);
    super.pageChange(index);
  }

  /** Shows a page and returns its panel. */
  public Control show(Page page) {
    build(page);
    setActivePage(page.ordinal());
    return getControl(page.ordinal());
  }

  /** Shows the Run page, and does what its button does. */
  public void run() {
    show(Page.RUN);
    ((RunPage) build(Page.RUN)).start();
  }

  /** Goes to a named element of the system. */
  void open(EObject thing) {
    reveal(thing, thing.eClass().getEStructuralFeature("name"));
  }

  /** Goes to the field that a problem is about. */
  public void reveal(Problem problem) {
    if (problem.object().isEmpty() || problem.feature().isEmpty()) {
      return;
    }
    reveal(problem.object().get(), problem.feature().get());
  }

  private void reveal(EObject object, EStructuralFeature feature) {
    Page page = Page.of(object, feature);
    show(page);
    build(page).reveal(object, feature);
  }

  /** A run counts, since the workbench closes any other editor without asking. */
  @Override
  public boolean isDirty() {
    return isUnsaved() || runner.isRunning();
  }

  private boolean isUnsaved() {
    return session.isModified() || storage.hasLostItsFile();
  }

  @Override
  public int promptToSaveOnClose() {
    session.flush();
    if (runner.isRunning() && !Dialogs.confirmStop(getSite().getShell(), getPartName())) {
      return CANCEL;
    }
    return isUnsaved() ? DEFAULT : NO;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    // A cancelled save keeps the editor open where the save came from closing it.
    if (!storage.save(session)) {
      monitor.setCanceled(true);
    }
    firePropertyChange(IEditorPart.PROP_DIRTY);
  }

  @Override
  public void doSaveAs() {
    storage.chooseFile(session).ifPresent(this::saveAs);
  }

  public void saveAs(Path file) {
    storage.saveAs(session, file);
    firePropertyChange(IEditorPart.PROP_DIRTY);
  }

  /** Asks for a format and a place, and writes a copy there. */
  public void export() {
    storage.export(session);
  }

  @Override
  public void dispose() {
    if (session != null) {
      runner.dispose();
      session.dispose();
    }
    super.dispose();
  }
}
