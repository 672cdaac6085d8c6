package org.forebay.tests.solver;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.forebay.solver.LinearProblem;
import org.forebay.solver.Lp;
import org.forebay.solver.LpStatus;
import org.forebay.solver.Solver;
import org.forebay.solver.choice.SolverChoice;

/**
 * The simplex, except that solves fail while {@link #FAILING} says so. It tells each call to {@link
 * #CALLS}.
 */
public final class FailingSolver implements Solver {
  static final AtomicReference<BooleanSupplier> FAILING = new AtomicReference<>(() -> false);
  static final List<String> CALLS = Collections.synchronizedList(new ArrayList<>());

  @Override
  public Lp open(LinearProblem problem) {
    CALLS.add("open");
    Lp lp = SolverChoice.of("simplex").backends().get(0).solver().open(problem);
    return (Lp)
        Proxy.newProxyInstance(
            Lp.class.getClassLoader(),
            new Class<?>[] {Lp.class},
            (proxy, method, arguments) -> {
              if (method.getName().matches("solve|restart")) {
                CALLS.add(method.getName());
              }
              return method.getName().equals("solve") && FAILING.get().getAsBoolean()
                  ? LpStatus.FAILED
                  : method.invoke(lp, arguments);
            });
  }
}
