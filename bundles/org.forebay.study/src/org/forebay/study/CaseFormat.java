package org.forebay.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.study.Study;
import org.forebay.report.result.OtherResults;

/** A way to store cases, contributed to {@code org.forebay.study.formats}. */
public interface CaseFormat {
  /** Whether an existing file or folder looks like this format. It need not be valid. */
  boolean canRead(Path source);

  /**
   * Reads as much as it can. Wrong cells are problems of the result; constraints are checked later.
   *
   * @throws InvalidInputException if no case can be made out at all
   */
  LoadedCase read(Path source) throws IOException, InvalidInputException;

  /**
   * The results that the format's own program has left in a folder, if it has left any. They can be
   * one side of a comparison.
   */
  default Optional<OtherResults> results(Path folder) throws InvalidInputException {
    return Optional.empty();
  }

  /** Whether a target, which need not exist, asks for this format. */
  default boolean canWrite(Path target) {
    return false;
  }

  /** Whether writing to the target would replace something. */
  default boolean wouldReplace(Path target) {
    return Files.exists(target);
  }

  /** Writes a case. A failure must leave an earlier file as it was. */
  default void write(Study study, Path target) throws IOException {
    throw new UnsupportedOperationException("This format cannot be written.");
  }
}
