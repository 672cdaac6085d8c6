package org.forebay.study;

import java.util.List;
import org.forebay.model.check.Origins;
import org.forebay.model.check.Problem;
import org.forebay.model.study.Study;

/**
 * A case, where its parts came from, and what is wrong with it.
 *
 * @param importReport for a foreign format, the lines of a text on what was read, left out and
 *     approximated
 */
public record LoadedCase(
    Study study, Origins origins, List<Problem> problems, List<String> importReport) {
  /** A case that was read as it stands. */
  public LoadedCase(Study study, Origins origins, List<Problem> problems) {
    this(study, origins, problems, List.of());
  }

  public boolean hasErrors() {
    return problems.stream().anyMatch(Problem::isError);
  }
}
