package org.forebay.inflow;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The incremental inflows that are known for the first stage. They replace those of every opening
 * and every series there.
 *
 * @param m3s by plant, and NaN where none is known. It may be shorter than the plants
 */
public record FirstInflows(List<Double> m3s) {
  /** Those of a case without a forecast. */
  public static final FirstInflows NONE = new FirstInflows(List.of());

  /** Some inflows of the first stage, with the known ones in their places. */
  public double[] in(double[] flowsM3s) {
    if (m3s.isEmpty()) {
      return flowsM3s;
    }
    double[] own = flowsM3s.clone();
    Arrays.setAll(own, i -> i < m3s.size() && !m3s.get(i).isNaN() ? m3s.get(i) : own[i]);
    return own;
  }

  /** The same for each opening of the first stage. */
  public Openings in(Openings openings) {
    return m3s.isEmpty()
        ? openings
        : new Openings(
            IntStream.range(0, openings.count())
                .mapToObj(k -> in(openings.flowsM3s(k)))
                .toArray(double[][]::new),
            IntStream.range(0, openings.count()).mapToDouble(openings::probability).toArray());
  }

  Range[] in(Range[] ranges) {
    double[] lows = in(Stream.of(ranges).mapToDouble(Range::low).toArray());
    double[] highs = in(Stream.of(ranges).mapToDouble(Range::high).toArray());
    return IntStream.range(0, ranges.length)
        .mapToObj(i -> new Range(lows[i], highs[i]))
        .toArray(Range[]::new);
  }
}
