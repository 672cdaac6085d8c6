package org.forebay.core.stage;

import java.util.Iterator;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.policy.Bend;
import org.forebay.core.policy.DerivedCoordinates;
import org.forebay.core.policy.FutureCost;
import org.forebay.core.policy.StateFeature;
import org.forebay.core.policy.ValueFunction;
import org.forebay.core.search.Choice;

/**
 * A volume written on the breakpoints of a stage's cuts.
 *
 * @deprecated Use {@link ValueFunction#write}.
 */
@Deprecated(since = "1.3")
public final class BentVolume {
  private final int feature;
  private final DerivedCoordinates coordinates;

  private BentVolume(int feature, DerivedCoordinates coordinates) {
    this.feature = feature;
    this.coordinates = coordinates;
  }

  /** One for each feature that the cuts bend on. The function gives a feature's volume. */
  public static List<BentVolume> of(
      ScaledLp lp, FutureCost cuts, List<StateFeature> features, IntFunction<Terms> volumes) {
    Iterator<Integer> bent = cuts.bends().stream().map(Bend::feature).distinct().iterator();
    return cuts.costToGo().parts().values().stream()
        .flatMap(part -> part.write(lp, features, volumes).stream())
        .map(each -> new BentVolume(bent.next(), each))
        .toList();
  }

  /** A feature's two limits and the bends between them, in rising order. */
  public static double[] lines(FutureCost cuts, int feature, StateFeature range) {
    return DoubleStream.concat(
            DoubleStream.of(range.lowest(), range.highest()),
            cuts.bends().stream()
                .filter(bend -> bend.feature() == feature)
                .mapToDouble(Bend::volumeHm3))
        .sorted()
        .toArray();
  }

  public int feature() {
    return feature;
  }

  public Terms terms(double[] slopes) {
    return coordinates.terms(slopes);
  }

  public void credit(ScaledLp lp, double[] slopes) {
    coordinates.credit(slopes);
  }

  public double shortfall(double[] slopes) {
    return coordinates.shortfall(slopes);
  }

  public void read(double[] point) {
    coordinates.read(point);
  }

  public Choice choice(DoubleSupplier gain) {
    return coordinates.choice(gain);
  }
}
