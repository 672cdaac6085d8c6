package org.forebay.ui.start;

import org.eclipse.jdt.annotation.Nullable;
import org.forebay.ui.host.PlainInput;

/** The input of the start page. There is only one. */
public final class StartInput extends PlainInput {
  @Override
  public String getName() {
    return "Start";
  }

  @Override
  public String getToolTipText() {
    return "Open an example, start a case or import one";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StartInput;
  }

  @Override
  public int hashCode() {
    return 1;
  }
}
