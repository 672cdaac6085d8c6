package org.forebay.model.check;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.study.Study;

/** Checks every constraint of a case. */
public final class Validation {
  /** Each passes over the fields that are already at fault. */
  private static final List<Consumer<Findings>> RULES =
      List.of(
          NameRule::check,
          HorizonRule::check,
          StorageRule::check,
          CascadeRule::check,
          ProductionRule::check,
          GridRule::check,
          EvaporationRule::check,
          ThermalRule::check,
          AreaRule::check,
          BlockRule::check,
          DemandRule::check,
          DeficitRule::check,
          ChangeRule::check,
          AssetRule::check,
          WaterwayRule::check,
          OrderRule::check,
          ConstraintRule::check,
          WideRule::check,
          OutcomeRule::check,
          InflowRule::check,
          FlowRule::check,
          UnitRule::check,
          EffectRule::check);

  private Validation() {}

  public static List<Problem> check(Study study) {
    return check(study, Origins.none(), List.of());
  }

  /**
   * All problems of a case.
   *
   * @param known what reading the case has found; they lead the result and are not repeated
   */
  public static List<Problem> check(Study study, Origins origins, List<Problem> known) {
    if (study.getSystem() == null) {
      return List.of(Problem.error(origins.ofTable("study"), "the case has no power system."));
    }
    var findings = new Findings(study, origins, known);
    FieldRule.check(findings);
    if (LimitRule.check(findings)) {
      RULES.forEach(rule -> rule.accept(findings));
    }
    return findings.problems();
  }

  /**
   * The warnings of a case without errors that bear on its results: doubtful flows, and input that
   * has no effect.
   */
  public static List<Problem> doubts(Study study) {
    var findings = new Findings(study, Origins.none(), List.of());
    HorizonRule.check(findings);
    FlowRule.check(findings);
    EffectRule.check(findings);
    return findings.problems();
  }

  /** Reports to EMF's validation framework. Returns whether the case has no error. */
  public static boolean diagnose(Study study, @Nullable DiagnosticChain diagnostics) {
    List<Problem> problems = check(study);
    if (diagnostics != null) {
      for (Problem problem : problems) {
        diagnostics.add(
            new BasicDiagnostic(
                problem.isError() ? Diagnostic.ERROR : Diagnostic.WARNING,
                "org.forebay.model",
                0,
                problem.toString(),
                Stream.concat(problem.object().stream(), problem.feature().stream()).toArray()));
      }
    }
    return problems.stream().noneMatch(Problem::isError);
  }
}
