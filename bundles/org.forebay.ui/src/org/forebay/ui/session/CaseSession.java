package org.forebay.ui.session;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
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
import org.forebay.core.load.CaseVariables;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.check.Problem;
import org.forebay.model.study.Change;
import org.forebay.model.study.Study;
import org.forebay.model.study.StudyFactory;
import org.forebay.model.study.provider.StudyItemProviderAdapterFactory;
import org.forebay.model.system.Constraint;
import org.forebay.model.system.NamedAsset;
import org.forebay.model.system.Term;
import org.forebay.model.system.provider.SystemItemProviderAdapterFactory;
import org.forebay.study.Cases;

/** One open case, on an EMF editing domain. Only the display's thread may use it. */
public final class CaseSession {
  private static final int CHECK_DELAY_MILLIS = 150;

  private final ComposedAdapterFactory providers =
      new ComposedAdapterFactory(
          List.of(new SystemItemProviderAdapterFactory(), new StudyItemProviderAdapterFactory()));
  private final History stack = new History();
  private final EditingDomain domain = new AdapterFactoryEditingDomain(providers, stack);
  private final Resource resource = new ResourceImpl(URI.createURI("case"));
  private final Display display;
  private final Study study;
  private final List<Runnable> changeListeners = new CopyOnWriteArrayList<>();
  private final List<Runnable> problemListeners = new CopyOnWriteArrayList<>();
  private final List<Runnable> typingListeners = new CopyOnWriteArrayList<>();
  private final Runnable checker = this::check;
  private Optional<Runnable> pending = Optional.empty();
  private List<Problem> problems = List.of();
  private Map<EObject, List<Problem>> byObject = Map.of();
  private List<String> variables = List.of();
  private boolean stale = true;
  private LooseEnds loose = LooseEnds.NONE;
  private Optional<Overrides> overrides = Optional.empty();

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
    LooseEnds before = loose;
    Overrides earlier = overrides();
    var recorder = new ChangeRecorder(resource);
    try {
      change.run();
    } catch (RuntimeException e) {
      recorder.endRecording().apply();
      loose = before;
      throw e;
    }
    var recorded = recorder.endRecording();
    if (!recorded.getObjectChanges().isEmpty() || !loose.equals(before)) {
      LooseEnds after = loose.after(recorded, earlier);
      loose = after;
      stack.execute(
          new RecordedCommand(label, recorded, () -> loose = before, () -> loose = after));
    }
  }

  /**
   * Stores typed text as one step. If the action refuses it, the text is kept as a {@link Refusal}.
   */
  public void enter(String label, Spot spot, String text, Runnable store) {
    try {
      edit(
          label,
          () -> {
            store.run();
            mended(spot);
          });
    } catch (IllegalArgumentException e) {
      edit(
          label, () -> loose = loose.with(new Refusal(spot, text, String.valueOf(e.getMessage()))));
    }
  }

  /** Forgets the refused text of a place that has been given a value. Call it inside an edit. */
  public void mended(Spot spot) {
    loose = loose.without(spot);
  }

  /**
   * The texts on screen that are not in the case. While there are any, it is neither run nor saved.
   */
  public List<Refusal> refusals() {
    return loose.refusals().stream().filter(refusal -> refusal.spot().isIn(study)).toList();
  }

  public Optional<Refusal> refusalAt(Spot spot) {
    return loose.refusals().stream().filter(refusal -> refusal.spot().equals(spot)).findFirst();
  }

  /**
   * Takes in what is being typed, so that the case is what the user sees.
   *
   * @throws InvalidInputException if some text cannot be taken in
   */
  public void requireAllStored() throws InvalidInputException {
    flush();
    check();
    InvalidInputException.check(refusals().stream().map(Refusal::problem).toList());
  }

  public Overrides overrides() {
    if (overrides.isEmpty()) {
      overrides = Optional.of(new Overrides(study));
    }
    return overrides.orElseThrow();
  }

  /** The edits that changes override, until the user has said what becomes of those changes. */
  public List<Overruled> overruled() {
    return loose.overruled().stream()
        .filter(
            edit ->
                overrides().sets(edit.field())
                    && Double.compare(edit.before(), edit.field().ownValue()) != 0)
        .toList();
  }

  /** Moves the changes of the overruled edits in proportion, in one undo step with the edits. */
  public void scaleChanges() {
    settle(
        "scale",
        Overruled::canScale,
        (edit, rows) ->
            rows.stream()
                .filter(row -> row.getValue() != null)
                .forEach(row -> row.setValue(edit.scaled(row.getValue()))));
  }

  /** Deletes the changes of the overruled edits, in one undo step with the edits. */
  public void dropChanges() {
    settle("drop", edit -> true, (edit, rows) -> study.getChanges().removeAll(new HashSet<>(rows)));
  }

  /** Leaves the changes of the overruled edits as they are. */
  public void keepChanges() {
    flush();
    loose = loose.offering(List.of());
    changeListeners.forEach(Runnable::run);
  }

  private void settle(
      String verb, Predicate<Overruled> possible, BiConsumer<Overruled, List<Change>> action) {
    flush();
    List<Overruled> edits = overruled();
    if (edits.stream().noneMatch(possible)) {
      return;
    }
    int steps = loose.steps();
    Overrides current = overrides();
    edit(
        "Changes: " + verb,
        () -> {
          edits.stream()
              .filter(possible)
              .forEach(edit -> action.accept(edit, current.rows(edit.field())));
          loose = loose.offering(edits.stream().filter(possible.negate()).toList());
        });
    if (steps > 0) {
      stack.join(steps + 1, "Edit and " + verb + " changes");
    }
  }

  /** Takes over the content of another copy of the case, and forgets the undo history. */
  public void replace(Study other) {
    pending = Optional.empty();
    loose = LooseEnds.NONE;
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
    typingListeners.forEach(Runnable::run);
  }

  /** Forgets typing that was given up, or that goes in by another way. */
  public void withdraw(Runnable commit) {
    if (pending.equals(Optional.of(commit))) {
      pending = Optional.empty();
      typingListeners.forEach(Runnable::run);
    }
  }

  public void flush() {
    Optional<Runnable> commit = pending;
    pending = Optional.empty();
    if (commit.isPresent()) {
      commit.get().run();
      typingListeners.forEach(Runnable::run);
    }
  }

  public void undo() {
    flush();
    stack.undo();
  }

  public void redo() {
    flush();
    stack.redo();
  }

  /** Typing counts before it is confirmed, so that it can be saved and is not lost unasked. */
  public boolean isModified() {
    return stack.isSaveNeeded() || pending.isPresent();
  }

  public void saved() {
    stack.saveIsDone();
  }

  /** Runs a listener after each edit, undo and redo, for as long as a widget lives. */
  public void onChange(Widget owner, Runnable listener) {
    listen(changeListeners, owner, listener);
  }

  /** Runs a listener when typing starts or ends, for as long as a widget lives. */
  public void onTyping(Widget owner, Runnable listener) {
    listen(typingListeners, owner, listener);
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
    overrides = Optional.empty();
    changeListeners.forEach(Runnable::run);
    display.timerExec(CHECK_DELAY_MILLIS, checker);
  }

  /** Brings the problems up to date now. */
  public void check() {
    if (!stale) {
      return;
    }
    stale = false;
    List<Problem> refused = refusals().stream().map(Refusal::problem).toList();
    // What the case holds beneath refused text is out of sight, and so are its faults.
    problems =
        Stream.concat(
                refused.stream(),
                Cases.check(study).stream()
                    .filter(
                        problem ->
                            refused.stream()
                                .noneMatch(
                                    own ->
                                        own.object().equals(problem.object())
                                            && own.feature().equals(problem.feature()))))
            .toList();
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
    if (object instanceof NamedAsset || object.eContainer() instanceof NamedAsset) {
      // A contributed class has no item provider.
      return feature.getEType() instanceof EEnum choices
          ? choices.getELiterals().stream().<Object>map(EEnumLiteral::getInstance).toList()
          : Stream.concat(study.getSystem().eContents().stream(), study.getBlocks().stream())
              .filter(other -> other != object && feature.getEType().isInstance(other))
              .map(Object.class::cast)
              .toList();
    }
    var source = (IItemPropertySource) providers.adapt(object, IItemPropertySource.class);
    Collection<?> values = source.getPropertyDescriptor(object, feature).getChoiceOfValues(object);
    return values == null
        ? List.of()
        : values.stream()
            .filter(value -> value != null && value != object)
            .map(Object.class::cast)
            .toList();
  }

  /**
   * What a constraint can name, as a formula spells it. While other parts have errors, it is what
   * it last was.
   */
  public List<String> variables() {
    check();
    if (problems.stream()
        .filter(Problem::isError)
        .allMatch(
            problem ->
                problem
                    .object()
                    .filter(row -> row instanceof Constraint || row instanceof Term)
                    .isPresent())) {
      variables = CaseVariables.spellings(study);
    }
    return variables;
  }

  public void dispose() {
    display.timerExec(-1, checker);
    providers.dispose();
  }
}
