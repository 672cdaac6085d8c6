package org.forebay.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.forebay.core.io.SettingName;
import org.forebay.core.method.Method;
import org.forebay.core.method.Settings;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.extension.Catalog;
import org.forebay.extension.Contribution;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.check.Problem;
import org.forebay.store.ResultFolder;
import org.forebay.store.SavedTraining;

/**
 * A request without errors, with the methods, the policy and the folder that it names. Checking
 * writes and deletes nothing.
 *
 * @param methods those to train
 * @param saved the training to simulate, if the run trains none
 * @param destination empty for a run that stays in memory
 */
record CheckedRequest(
    RunRequest request,
    List<Contribution<Method>> methods,
    Optional<SavedTraining> saved,
    Optional<Destination> destination) {
  /**
   * Checks a request.
   *
   * @param notices hears of each method that is left out
   * @throws InvalidInputException with all the problems that were found
   */
  static CheckedRequest of(RunRequest request, Consumer<String> notices)
      throws InvalidInputException, IOException {
    List<Problem> problems =
        new ArrayList<>(Request.check(request.settings(), request.goal().methods()));
    CheckedRequest checked =
        request.goal() instanceof RunRequest.Simulate goal
            ? ofSimulation(request, goal.policyFolder(), problems)
            : ofTraining(request, problems, notices);
    try {
      if (request.cluster().isPresent()) {
        Clusters.engine().check(request.cluster().get().file());
      }
    } catch (InvalidInputException e) {
      problems.addAll(e.problems());
    }
    if (request.output().isPresent() && checked.simulations() > 0) {
      problems.addAll(Destination.formatProblems(request.settings()));
    }
    InvalidInputException.check(problems);
    return checked;
  }

  private static CheckedRequest ofSimulation(
      RunRequest request, Path policyFolder, List<Problem> problems)
      throws InvalidInputException, IOException {
    problems.addAll(Request.simulationProblems(request.snapshot(), request.settings()));
    Optional<Destination> destination = Optional.empty();
    if (request.output().isPresent()) {
      destination = Optional.of(Destination.ofSimulation(request.output().get(), policyFolder));
      problems.addAll(destination.get().problems());
    }
    try {
      return new CheckedRequest(
          request,
          List.of(),
          Optional.of(MethodTrainer.read(new ResultFolder(policyFolder), request.snapshot())),
          destination);
    } catch (InvalidInputException e) {
      problems.addAll(e.problems());
      throw new InvalidInputException(problems);
    }
  }

  private static CheckedRequest ofTraining(
      RunRequest request, List<Problem> problems, Consumer<String> notices)
      throws InvalidInputException {
    Snapshot snapshot = request.snapshot();
    Settings settings = request.settings();
    List<String> names = suitable(request, problems, notices);
    Catalog<Method> catalog = Installation.methods();
    List<Contribution<Method>> methods =
        names.stream().flatMap(name -> catalog.find(name).stream()).distinct().toList();
    if (request.simulates()) {
      problems.addAll(Request.simulationProblems(snapshot, settings));
    }
    Optional<Destination> destination =
        request.output().map(output -> Destination.ofTraining(request, methods));
    destination.ifPresent(own -> problems.addAll(own.problems()));
    if (names.isEmpty()) {
      problems.add(
          Problem.error(SettingName.METHODS.mention(), "no method is named or installed."));
    }
    Request.stopFault(snapshot, settings)
        .ifPresent(fault -> problems.add(Problem.error(SettingName.STOP.mention(), fault)));
    if (request.pursuesGap()) {
      Certification.fault(snapshot, settings)
          .ifPresent(fault -> problems.add(Problem.error(SettingName.GAP.mention(), fault)));
    }
    return new CheckedRequest(request, methods, Optional.empty(), destination);
  }

  /**
   * The methods that stay in the run. Each is asked whether it accepts the case, unless a name or
   * an option is wrong.
   */
  private static List<String> suitable(
      RunRequest request, List<Problem> problems, Consumer<String> notices)
      throws InvalidInputException {
    boolean skips = request.goal() instanceof RunRequest.Compare goal && goal.skipsUnsuitable();
    if (skips) {
      InvalidInputException.check(problems);
    }
    List<String> names = new ArrayList<>(request.goal().methods());
    if (!problems.isEmpty()) {
      return names;
    }
    for (String name : request.goal().methods()) {
      Optional<String> refusal = Request.refusal(name, request.snapshot(), request.settings());
      if (refusal.isPresent() && skips && names.size() > 1) {
        names.remove(name);
        notices.accept(refusal.get() + " It is left out.");
      } else {
        refusal.ifPresent(reason -> problems.add(Problem.error("", reason)));
      }
    }
    return names;
  }

  /** How many policies the run simulates. */
  int simulations() {
    return saved.isPresent() ? 1 : request.simulates() ? methods.size() : 0;
  }

  /** The ids of the methods whose policies the run trains or simulates. */
  List<String> methodIds() {
    return saved
        .map(own -> List.of(own.training().method()))
        .orElseGet(() -> methods.stream().map(Contribution::id).toList());
  }
}
