package org.forebay.ui.session;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ComposedAdapterFactory;
import org.eclipse.emf.edit.provider.IItemPropertySource;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.forebay.model.check.Problem;
import org.forebay.model.study.Study;
import org.forebay.model.study.StudyFactory;
import org.forebay.model.study.provider.StudyItemProviderAdapterFactory;
import org.forebay.model.system.provider.SystemItemProviderAdapterFactory;
import org.forebay.study.Cases;

/** One open case, on an EMF editing domain. Only the display's thread may use it. */
public final class CaseSession {
  private static final int CHECK_DELAY_MILLIS = 150;

  private final ComposedAdapterFactory providers =
      new ComposedAdapterFactory(
          List.of(new SystemItemProviderAdapterFactory(), new StudyItemProviderAdapterFactory()));
  private final BasicCommandStack stack = new BasicCommandStack();
  private final EditingDomain domain = new AdapterFactoryEditingDomain(providers, stack);
  private final Resource resource = new ResourceImpl(URI.createURI("case"));
  private final Display display;
  private final Study study;
  private final List<Runnable> changeListeners = new CopyOnWriteArrayList<>();
  private final List<Runnable> problemListeners = new CopyOnWriteArrayList<>();
  private final Runnable checker = this::check;
  private Optional<Runnable> pending = Optional.empty();
  private List<Problem> problems = List.of();
  private Map<EObject, List<Problem>> byObject = Map.of();
  private boolean stale = true;

  public CaseSession(Display display, Study study) {
    this.display = display;
    this.study = study;
    domain.getResourceSet().getResources().add(resource);
    resource.getContents().add(study);
    addContainers();
    stack.addCommandStackListener(event -> changed());
    display.timerExec(0, checker);
  }

  /** Pages edit the rows of these, so they must exist. Empty ones mean nothing. */
  private void addContainers() {
    if (study.getOpenings() == null) {
      study.setOpenings(StudyFactory.eINSTANCE.createOpeningTable());
    }
    if (study.getHistory() == null) {
      study.setHistory(StudyFactory.eINSTANCE.createHistoryTable());
    }
    if (study.getRun() == null) {
      study.setRun(StudyFactory.eINSTANCE.createRunChoice());
    }
  }

  public Study study() {
    return study;
  }

  public EditingDomain domain() {
    return domain;
  }

  /**
   * Makes any change to the case as one step of the undo history. One that throws changes nothing.
   */
  public void edit(String label, Runnable change) {
    flush();
    var recorder = new ChangeRecorder(resource);
    try {
      change.run();
    } catch (RuntimeException e) {
      recorder.endRecording().apply();
      throw e;
    }
    var recorded = recorder.endRecording();
    if (!recorded.getObjectChanges().isEmpty()) {
      stack.execute(new RecordedCommand(label, recorded));
    }
  }

  /** Takes over the content of another copy of the case, and forgets the undo history. */
  public void replace(Study other) {
    pending = Optional.empty();
    for (EStructuralFeature feature : study.eClass().getEAllStructuralFeatures()) {
      if (!other.eIsSet(feature)) {
        study.eUnset(feature);
      } else {
        study.eSet(
            feature,
            other.eGet(feature) instanceof List<?> rows ? List.copyOf(rows) : other.eGet(feature));
      }
    }
    addContainers();
    stack.flush();
  }

  /** Remembers typing that is not yet in the case. It goes in before anything else happens. */
  public void defer(Runnable commit) {
    if (!pending.equals(Optional.of(commit))) {
      flush();
    }
    pending = Optional.of(commit);
  }

  public void flush() {
    Optional<Runnable> commit = pending;
    pending = Optional.empty();
    commit.ifPresent(Runnable::run);
  }

  public void undo() {
    flush();
    stack.undo();
  }

  public void redo() {
    flush();
    stack.redo();
  }

  public boolean isModified() {
    return stack.isSaveNeeded();
  }

  public void saved() {
    stack.saveIsDone();
  }

  /** Runs a listener after each edit, undo and redo, for as long as a widget lives. */
  public void onChange(Widget owner, Runnable listener) {
    listen(changeListeners, owner, listener);
  }

  /** Runs a listener after each check, for as long as a widget lives. */
  public void onProblems(Widget owner, Runnable listener) {
    listen(problemListeners, owner, listener);
  }

  private static void listen(List<Runnable> listeners, Widget owner, Runnable listener) {
    Runnable guarded =
        () -> {
          if (!owner.isDisposed()) {
            listener.run();
          }
        };
    listeners.add(guarded);
    owner.addDisposeListener(event -> listeners.remove(guarded));
  }

  private void changed() {
    stale = true;
    changeListeners.forEach(Runnable::run);
    display.timerExec(CHECK_DELAY_MILLIS, checker);
  }

  /** Brings the problems up to date now. */
  public void check() {
    if (!stale) {
      return;
    }
    stale = false;
    problems = Cases.check(study);
    byObject =
        problems.stream()
            .filter(problem -> problem.object().isPresent())
            .collect(Collectors.groupingBy(problem -> problem.object().orElseThrow()));
    problemListeners.forEach(Runnable::run);
  }

  /** As of the last check. */
  public List<Problem> problems() {
    return problems;
  }

  /** The worst problem of one field. */
  public Optional<Problem> problemAt(EObject object, EStructuralFeature feature) {
    return byObject.getOrDefault(object, List.of()).stream()
        .filter(problem -> problem.feature().equals(Optional.of(feature)))
        .min(Comparator.comparing(Problem::severity));
  }

  /** The worst problem of an object or its parts. */
  public Optional<Problem> problemIn(EObject object) {
    return Stream.concat(
            byObject.getOrDefault(object, List.of()).stream(),
            object.eContents().stream().flatMap(part -> problemIn(part).stream()))
        .min(Comparator.comparing(Problem::severity));
  }

  /** The values that a reference or an enumeration can take, as its item provider offers them. */
  public List<Object> choices(EObject object, EStructuralFeature feature) {
    var source = (IItemPropertySource) providers.adapt(object, IItemPropertySource.class);
    Collection<?> values = source.getPropertyDescriptor(object, feature).getChoiceOfValues(object);
    return values == null
        ? List.of()
        : values.stream()
            .filter(value -> value != null && value != object)
            .map(Object.class::cast)
            .toList();
  }

  public void dispose() {
    display.timerExec(-1, checker);
    providers.dispose();
  }
}
