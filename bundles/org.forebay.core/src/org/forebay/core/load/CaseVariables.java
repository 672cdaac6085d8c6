package org.forebay.core.load;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.core.snapshot.Assets;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Thing;
import org.forebay.core.stage.Assembler;
import org.forebay.core.stage.AssetException;
import org.forebay.core.stage.Variables;
import org.forebay.model.check.Origins;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Field;
import org.forebay.model.resolve.FormulaReader;
import org.forebay.model.resolve.Variants;
import org.forebay.model.study.Study;
import org.forebay.model.system.Constraint;
import org.forebay.model.system.NamedAsset;
import org.forebay.model.system.SystemPackage;
import org.forebay.model.system.Term;

/** The variables that the constraints of a valid case can name. Only the components know them. */
public final class CaseVariables {
  private final Study study;
  private final Map<EObject, Thing> things;
  private final Variables variables;

  private CaseVariables(Study study) {
    this.study = study;
    this.things = AssetsBuilder.things(study);
    Snapshot outline = SnapshotBuilder.outline(study);
    String constraints = Field.tableOf(SystemPackage.Literals.CONSTRAINT);
    variables =
        Assembler.variables(
            outline.with(
                new Assets(
                    outline.assets().rows().stream()
                        .filter(row -> !row.thing().table().equals(constraints))
                        .toList(),
                    Assets.Survey.NONE)));
  }

  /** Every variable as a formula spells it. The case must be valid, apart from its constraints. */
  public static List<String> spellings(Study study) {
    Study plain = EcoreUtil.copy(study);
    plain
        .getChanges()
        .removeIf(
            change -> change.getTarget() instanceof Constraint || !Variants.holdsAlways(change));
    plain.getSystem().getAssets().removeIf(Constraint.class::isInstance);
    var known = new CaseVariables(plain);
    return plain.getSystem().eContents().stream()
        .map(known.things::get)
        .flatMap(
            thing ->
                known.variables.namesOf(thing).stream()
                    .map(name -> FormulaReader.spell(thing.table(), thing.name(), name)))
        .toList();
  }

  /** What the components find wrong with an otherwise valid case. */
  public static List<Problem> problems(Study study, Origins origins) {
    if (study.getSystem().getAssets().isEmpty()) {
      return List.of();
    }
    try {
      return new CaseVariables(study).unknownVariables(origins);
    } catch (AssetException e) {
      return List.of(Problem.error(origins.ofTable(e.table()), String.valueOf(e.getMessage())));
    }
  }

  private List<Problem> unknownVariables(Origins origins) {
    List<Problem> problems = new ArrayList<>();
    var formulas = new FormulaReader(study.getSystem());
    for (NamedAsset asset : study.getSystem().getAssets()) {
      if (asset instanceof Constraint constraint) {
        constraint
            .getTerms()
            .forEach(
                term ->
                    check(term, term, SystemPackage.Literals.TERM__VARIABLE, origins)
                        .ifPresent(problems::add));
        formulas
            .terms(constraint)
            .forEach(
                term ->
                    check(term, constraint, SystemPackage.Literals.CONSTRAINT__FORMULA, origins)
                        .ifPresent(problems::add));
      }
    }
    return problems;
  }

  private Optional<Problem> check(Term term, EObject row, EAttribute field, Origins origins) {
    Thing thing = things.get(term.getTarget());
    List<String> known = variables.namesOf(thing);
    return known.contains(term.getVariable())
        ? Optional.empty()
        : Optional.of(
            Problem.error(
                    origins.of(row, field),
                    "%s[%s] has no variable \"%s\". It has %s."
                        .formatted(
                            thing.table(),
                            thing.name(),
                            term.getVariable(),
                            known.isEmpty() ? "none" : String.join(", ", known)))
                .at(row, field));
  }
}
