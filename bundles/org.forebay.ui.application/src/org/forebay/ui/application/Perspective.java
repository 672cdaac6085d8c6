package org.forebay.ui.application;

import static java.util.Objects.requireNonNull;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Only the editor area. */
public final class Perspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(@Nullable IPageLayout layout) {
    requireNonNull(layout).setFixed(true);
  }
}
