package org.forebay.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.forebay.model.check.Origins;
import org.forebay.model.check.Problem;
import org.forebay.model.resolve.Variants;
import org.forebay.model.study.Study;

/**
 * A case with a variant applied, and the errors that this brings, at their places in the original.
 */
record CaseVariant(Study study, List<Problem> errors) {
  static CaseVariant of(Study original, String name, Origins origins) {
    Map<EObject, EObject> sources = new HashMap<>();
    Study study = Variants.apply(original, name, (own, copy) -> sources.put(copy, own));
    if (Variants.isPlain(original)) {
      return new CaseVariant(study, List.of());
    }
    String lead =
        Variants.isSame(name, Variants.BASE)
            ? "after the changes, "
            : "in the variant \"" + name + "\", ";
    return new CaseVariant(
        study,
        Cases.check(study).stream()
            .filter(Problem::isError)
            .map(
                problem -> {
                  Optional<EObject> source = problem.object().map(sources::get);
                  return source.isPresent() && problem.feature().isPresent()
                      ? Problem.error(
                              origins.of(source.get(), problem.feature().get()),
                              lead + problem.message())
                          .at(source.get(), problem.feature().get())
                      : Problem.error(problem.place(), lead + problem.message());
                })
            .toList());
  }
}
