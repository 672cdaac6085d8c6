package org.forebay.tests.solver;

import java.util.List;
import org.forebay.core.method.Method;
import org.forebay.core.method.Training;
import org.forebay.core.method.TrainingContext;

/** A method with a programming error. */
public final class BuggyMethod implements Method {
  @Override
  public Training train(TrainingContext context) {
    return List.<Training>of().get(context.snapshot().stages().size());
  }
}
