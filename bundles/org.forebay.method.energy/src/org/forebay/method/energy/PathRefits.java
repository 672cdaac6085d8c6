package org.forebay.method.energy;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.forebay.sddp.Formulation;
import org.forebay.sddp.Refitting;
import org.forebay.sddp.Visit;

/**
 * When the productivities and transfers are fitted to the forward paths. Each fit discards the
 * cuts, so the fits come early, at doubling intervals.
 */
record PathRefits(Function<List<Visit>, Formulation<EnergyBalance>> fitter)
    implements Refitting<EnergyBalance> {
  private static final int PATHS_BEFORE_FIRST_FIT = 16;
  private static final int FITS = 4;
  private static final int MOST_PATHS_READ = 64;

  @Override
  public List<Integer> afterIterations(int pathsPerIteration) {
    int first = (PATHS_BEFORE_FIRST_FIT + pathsPerIteration - 1) / pathsPerIteration;
    return IntStream.range(0, FITS).mapToObj(fit -> first << fit).toList();
  }

  /** Early paths followed poor cuts, so a fit reads only the later half. */
  @Override
  public int pathsToRead(int pathsSoFar) {
    return Math.min(MOST_PATHS_READ, (pathsSoFar + 1) / 2);
  }

  @Override
  public Formulation<EnergyBalance> fit(List<Visit> paths) {
    return fitter.apply(paths);
  }
}
