package org.forebay.model.check;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** A case, a policy or a request is wrong. Nothing has been written. */
public final class InvalidInputException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient List<Problem> problems;

  public InvalidInputException(List<Problem> problems) {
    super(
        problems.stream()
            .filter(Problem::isError)
            .map(Problem::toString)
            .collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  public InvalidInputException(Path file, String message) {
    this(List.of(Problem.error(file.toString(), message)));
  }

  /** Throws if any of the problems is an error. */
  public static void check(List<Problem> problems) throws InvalidInputException {
    if (problems.stream().anyMatch(Problem::isError)) {
      throw new InvalidInputException(problems);
    }
  }

  /** The errors, and any warnings that were found with them. */
  public List<Problem> problems() {
    return problems;
  }
}
