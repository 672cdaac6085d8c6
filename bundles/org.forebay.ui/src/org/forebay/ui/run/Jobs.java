package org.forebay.ui.run;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.core.method.Settings;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.check.Origins;
import org.forebay.model.resolve.Variants;
import org.forebay.model.study.Study;
import org.forebay.study.Cases;
import org.forebay.study.LoadedCase;
import org.forebay.study.Outcome;
import org.forebay.study.Run;
import org.forebay.study.SavedChoice;
import org.forebay.study.SavedRun;
import org.forebay.study.VariantRuns;

/**
 * Makes the jobs of an editor. Each works on a copy of the case, which is checked before the job
 * starts.
 */
record Jobs(Study study, Plan plan, Path parent, Placement placement) {
  private interface Work {
    Outcome run(Run run) throws InvalidInputException, IOException;
  }

  /** The base, and the plan's variants if it has any. */
  StudyJob compare() throws InvalidInputException {
    List<String> methods = plan.effort().methods(study);
    Settings settings = plan.effort().settings(study);
    InvalidInputException.check(Cases.check(study));
    InvalidInputException.check(Run.check(settings, methods));
    return plan.variants().isEmpty()
        ? single(methods, settings, run -> run.compareSuitable(methods))
        : family(methods, settings);
  }

  StudyJob simulate(Path policy) throws InvalidInputException {
    InvalidInputException.check(Cases.check(study));
    return single(
        List.of(),
        plan.effort().limit(new SavedChoice(study).settings(List.of())),
        run -> run.simulate(policy));
  }

  private StudyJob single(List<String> methods, Settings settings, Work work)
      throws InvalidInputException {
    Study base = Cases.variant(study, Variants.BASE, Origins.none());
    InvalidInputException.check(Run.check(settings, methods));
    Path folder = Run.freshFolder(parent, name());
    return new StudyJob(
        name(),
        folder,
        methods,
        1,
        job ->
            work.run(
                job.begin(
                    placement.place(
                        new Run(Cases.snapshot(base, settings), settings, folder).keep(base), base),
                    "",
                    settings)));
  }

  private StudyJob family(List<String> methods, Settings settings) throws InvalidInputException {
    Path folder = Run.freshFolder(parent, name());
    VariantRuns runs =
        new VariantRuns(
                new LoadedCase(EcoreUtil.copy(study), Origins.none(), List.of()),
                plan.variants(),
                whole -> {},
                folder)
            .warmStart(plan.warmStart());
    return new StudyJob(
        name(),
        folder,
        methods,
        1 + plan.variants().size(),
        job -> {
          List<VariantRuns.Result> results =
              runs.run(
                  settings,
                  name -> {},
                  (run, own) ->
                      job.begin(
                              placement.place(run, own),
                              requireNonNullElse(own.getAppliedVariant(), Variants.BASE),
                              settings)
                          .compareSuitable(methods));
          results
              .subList(0, results.size() - 1)
              .forEach(result -> job.messages.addAll(result.outcome().failures()));
          job.family = results.stream().map(VariantRuns.Result::folder).toList();
          return results.get(results.size() - 1).outcome();
        });
  }

  /** Goes on in an earlier run's own folder, on the case that it keeps. */
  StudyJob resume(SavedRun earlier, boolean further) {
    return new StudyJob(
        earlier.label(),
        earlier.path(),
        earlier.methods(),
        1,
        job ->
            earlier.resume(
                settings -> further ? earlier.further(settings) : settings,
                (run, own, settings) -> job.begin(placement.place(run, own), "", settings)));
  }

  private String name() {
    return Cases.name(study);
  }
}
