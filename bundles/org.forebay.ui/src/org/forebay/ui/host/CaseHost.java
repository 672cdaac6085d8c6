package org.forebay.ui.host;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.ui.IEditorInput;
import org.forebay.model.check.Problem;

/** The place of an edited file. An editor input that adapts to this can be opened as a case. */
public interface CaseHost {
  Path file();

  /** The editor has written the file. */
  default void saved() {}

  /** The case's problems have been checked again. */
  default void checked(List<Problem> problems) {}

  /** The input for another file, after Save As. */
  default IEditorInput inputFor(Path other) {
    return new CaseInput(other);
  }
}
