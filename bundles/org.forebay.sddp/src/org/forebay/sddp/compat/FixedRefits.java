package org.forebay.sddp.compat;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.forebay.core.stage.Hydraulics;
import org.forebay.sddp.Formulation;
import org.forebay.sddp.Refitting;
import org.forebay.sddp.Visit;

/** Gives the deprecated {@code refitting} of a formulation the schedule that it was promised. */
@SuppressWarnings("deprecation")
public record FixedRefits<H extends Hydraulics>(Function<List<Visit>, Formulation<H>> fitter)
    implements Refitting<H> {
  public static <H extends Hydraulics> Optional<Refitting<H>> of(Formulation<H> formulation) {
    return formulation.refitting().map(FixedRefits::new);
  }

  @Override
  public List<Integer> afterIterations(int pathsPerIteration) {
    int first = (int) Math.ceil(16.0 / pathsPerIteration);
    return List.of(first, 2 * first, 4 * first, 8 * first);
  }

  @Override
  public int pathsToRead(int pathsSoFar) {
    return Math.min(64, (pathsSoFar + 1) / 2);
  }

  @Override
  public Formulation<H> fit(List<Visit> paths) {
    return fitter.apply(paths);
  }
}
