package org.forebay.study;

import java.util.List;
import org.forebay.model.check.Origins;
import org.forebay.model.check.Problem;
import org.forebay.model.study.Study;

/** A case, where its parts came from, and what is wrong with it. */
public record LoadedCase(Study study, Origins origins, List<Problem> problems) {
  public boolean hasErrors() {
    return problems.stream().anyMatch(Problem::isError);
  }
}
