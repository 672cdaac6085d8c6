package org.forebay.solver.choice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.forebay.extension.BrokenContributionException;
import org.forebay.extension.Catalog;
import org.forebay.extension.Contribution;
import org.forebay.solver.Solver;

/** The back ends that a run may use, in order of preference. */
public record SolverChoice(List<Backend> backends, List<String> notices) {
  /** The id that leaves the choice to Forebay. */
  public static final String AUTO = "auto";

  public static Catalog<Solver> catalog() {
    return Catalog.read("org.forebay.solver.solvers", Solver.class);
  }

  /**
   * The named back end alone, or for {@link #AUTO} all that run here. The list is empty if none
   * does, and the notices then say why.
   */
  public static SolverChoice of(String id) {
    Catalog<Solver> catalog = catalog();
    List<Backend> backends = new ArrayList<>();
    List<String> notices = new ArrayList<>();
    for (Contribution<Solver> entry :
        AUTO.equalsIgnoreCase(id) ? catalog.entries() : catalog.find(id).stream().toList()) {
      try {
        Solver solver = entry.create();
        Optional<String> reason = solver.unavailable();
        if (reason.isPresent()) {
          notices.add("The solver " + entry.id() + " cannot run here: " + reason.get());
        } else {
          backends.add(new Backend(entry.id(), solver, maxRows(entry)));
        }
      } catch (BrokenContributionException e) {
        notices.add(e.getMessage());
      }
    }
    return new SolverChoice(List.copyOf(backends), List.copyOf(notices));
  }

  private static int maxRows(Contribution<Solver> entry) {
    try {
      return entry.attribute("maxRows").map(Integer::parseInt).orElse(Integer.MAX_VALUE);
    } catch (NumberFormatException e) {
      throw entry.broken("its maxRows is not a whole number");
    }
  }

  /** The back ends to try on a problem: those that suit its size first. */
  public List<Backend> forRows(int rows) {
    return backends.stream()
        .sorted(Comparator.comparing(backend -> rows > backend.maxRows()))
        .toList();
  }
}
