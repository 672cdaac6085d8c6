package org.forebay.store;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.core.policy.Cut;
import org.forebay.core.policy.FutureCost;
import org.forebay.core.policy.OpeningCuts;

/** Cuts as {@code policy.json} holds them. */
final class SavedCuts {
  private SavedCuts() {}

  static double[] numbers(Cut cut) {
    return DoubleStream.concat(DoubleStream.of(cut.intercept()), DoubleStream.of(cut.slopes()))
        .toArray();
  }

  static Cut cut(double[] numbers) {
    return new Cut(numbers[0], Arrays.copyOfRange(numbers, 1, numbers.length));
  }

  static boolean fits(double[] numbers, int slopes) {
    return numbers.length == slopes + 1 && DoubleStream.of(numbers).allMatch(Double::isFinite);
  }

  static PolicyContent.@Nullable ByOpening byOpening(FutureCost future) {
    OpeningCuts.Update all = future.byOpening().since(0);
    return all.count() == 0
        ? null
        : new PolicyContent.ByOpening(
            all.count(),
            all.probabilities(),
            all.latest().stream().flatMap(List::stream).map(SavedCuts::numbers).toList());
  }

  /** Returns whether they are sound. A future cost that has bends must have them already. */
  static boolean restore(PolicyContent.ByOpening saved, FutureCost future) {
    int openings = saved.probabilities().length;
    int kept = Math.min(saved.states(), OpeningCuts.SLOTS);
    if (future.size() == 0
        || kept < 1
        || saved.cuts().size() != kept * openings
        || !DoubleStream.of(saved.probabilities()).allMatch(chance -> chance >= 0)
        || !(Math.abs(DoubleStream.of(saved.probabilities()).sum() - 1) < 1e-6)
        || !saved.cuts().stream()
            .allMatch(cut -> fits(cut, future.width() - future.bends().size()))) {
      return false;
    }
    future
        .byOpening()
        .add(
            new OpeningCuts.Update(
                saved.states(),
                saved.probabilities(),
                IntStream.range(0, kept)
                    .mapToObj(
                        k ->
                            saved.cuts().subList(k * openings, (k + 1) * openings).stream()
                                .map(SavedCuts::cut)
                                .toList())
                    .toList()));
    return true;
  }
}
