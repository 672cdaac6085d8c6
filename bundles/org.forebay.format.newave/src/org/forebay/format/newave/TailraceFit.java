package org.forebay.format.newave;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.fitting.PolynomialCurveFitter;
import org.apache.commons.math3.fitting.WeightedObservedPoints;
import org.forebay.core.physics.PiecewiseLinear;
import org.forebay.format.newave.deck.Deck;
import org.forebay.format.newave.deck.DeckPlant;
import org.forebay.format.newave.deck.DeckPlant.Dated;
import org.forebay.format.newave.deck.Notes;
import org.forebay.format.newave.deck.Switch;
import org.forebay.format.newave.deck.Tailrace;

/** Turns a plant's families of tailrace curves into the one polynomial that a case holds. */
final class TailraceFit {
  private static final int DEGREE = 4;
  private static final int SAMPLES = 40;
  private static final int FLOW_STEPS = 100;

  /** A curve that moves the head by less than this share is taken as level. */
  private static final double LEVEL = 1e-3;

  /** One that is further than this share of the head from the mean level is not the plant's. */
  private static final double FARTHEST = 0.5;

  private TailraceFit() {}

  /** The coefficients for turbined flows up to some largest. There is one if the level is fixed. */
  static double[] of(Deck deck, DeckPlant plant, double mostM3s) {
    YearMonth start = deck.general.start();
    double[] mean = {plant.tailraceM(start)};
    List<Tailrace> families = deck.tailraces.getOrDefault(plant.code, plant.data.tailraces);
    if (families.isEmpty()
        || plant.has(Dated.CFUGA)
        || deck.general.switches.isOn(Switch.CONSTANT_PRODUCTIVITY)) {
      return mean;
    }
    DoubleUnaryOperator level =
        Tailrace.between(
            families,
            deck.downward(plant)
                .skip(1)
                .findFirst()
                .map(below -> below.at(Dated.CMONT, start, below.data.meanLevelM(1)))
                .orElse(mean[0]));
    double[] flows = PiecewiseLinear.evenly(0, mostM3s, SAMPLES + 1);
    DoubleSummaryStatistics levels = DoubleStream.of(flows).map(level).summaryStatistics();
    double leastHead = plant.headM(start, 0);
    if (!(Math.max(levels.getMax() - mean[0], mean[0] - levels.getMin()) < FARTHEST * leastHead)) {
      deck.notes.add(
          Notes.Weight.DATA,
          deck.folder.spelled("hidr.dat"),
          "these tailrace curves are far from the mean tailrace level, which stands in",
          plant.name);
      return mean;
    }
    if (levels.getMax() - levels.getMin() < LEVEL * leastHead) {
      return new double[] {CaseDraft.tidy(levels.getAverage())};
    }
    deck.notes.add(
        deck.folder.spelled("hidr.dat"),
        "a tailrace follows the turbined flow, at the mean level of the reservoir below, and spill does not raise it");
    var points = new WeightedObservedPoints();
    DoubleStream.of(flows).forEach(m3s -> points.add(m3s / mostM3s, level.applyAsDouble(m3s)));
    double[] scaled = PolynomialCurveFitter.create(DEGREE).fit(points.toList());
    return IntStream.rangeClosed(0, DEGREE)
        .mapToDouble(k -> CaseDraft.tidy(scaled[k] / StrictMath.pow(mostM3s, k)))
        .toArray();
  }

  /** The flow, up to some largest, at which a curve is nearest to a level. */
  static double flowAt(double levelM, double[] coefficients, double mostM3s) {
    var curve = new PolynomialFunction(coefficients);
    return CaseDraft.tidy(
        DoubleStream.of(PiecewiseLinear.evenly(0, mostM3s, FLOW_STEPS + 1))
            .boxed()
            .min(Comparator.comparingDouble(m3s -> Math.abs(curve.value(m3s) - levelM)))
            .orElseThrow());
  }
}
