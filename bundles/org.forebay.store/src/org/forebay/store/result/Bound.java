package org.forebay.store.result;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.forebay.core.method.InflowSource;
import org.forebay.core.method.Risk;
import org.forebay.core.method.Settings;
import org.forebay.core.method.Training;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.tuning.Tuning;
import org.forebay.report.result.BoundCaveat;
import org.forebay.report.result.Summary;

/**
 * A lower bound, with the reasons why it may not apply to a simulated cost.
 *
 * @param risk the risk measure that training minimised
 * @param postStudyStages how many of those the bound includes
 */
public record Bound(double value, Set<BoundCaveat> caveats, Risk risk, int postStudyStages) {
  private static final Pattern POST_STUDY = Pattern.compile("(\\d[\\d,]{0,8}) post-study stage");

  public Bound {
    Set<BoundCaveat> ordered = EnumSet.noneOf(BoundCaveat.class);
    ordered.addAll(caveats);
    caveats = Collections.unmodifiableSet(ordered);
  }

  /** The bound of a training that has just ended. */
  public static Bound of(Training training, Snapshot snapshot, Risk risk) {
    return of(training.lowerBound(), risk, snapshot.postStudyStages())
        .withIf(!training.boundIsValid(), BoundCaveat.APPROXIMATE_MODEL)
        .withIf(
            !training
                .choices()
                .getOrDefault(Tuning.AGGREGATE_FROM, Settings.NEVER)
                .equals(Settings.NEVER),
            BoundCaveat.AGGREGATED_STAGES);
  }

  /**
   * The bound of the training that a summary describes. The file format gives the number of
   * post-study stages only within a sentence.
   */
  public static Bound of(Summary summary) {
    Risk cvar = summary.cvar();
    Matcher stages = POST_STUDY.matcher(Objects.toString(summary.boundCaveat(), ""));
    Bound bound =
        of(
            summary.lowerBound(),
            cvar == null ? Settings.defaults().risk() : cvar,
            stages.find() ? Integer.parseInt(stages.group(1).replace(",", "")) : 0);
    boolean aggregated = Objects.toString(summary.boundCaveat(), "").contains(Summaries.ESTIMATE);
    return bound
        .withIf(
            aggregated || bound.isValid() && !summary.boundIsValid(), BoundCaveat.APPROXIMATE_MODEL)
        .withIf(aggregated, BoundCaveat.AGGREGATED_STAGES);
  }

  private static Bound of(double value, Risk risk, int postStudyStages) {
    return new Bound(value, Set.of(), risk, postStudyStages)
        .withIf(risk.isAverse(), BoundCaveat.RISK_ADJUSTED)
        .withIf(postStudyStages > 0, BoundCaveat.POST_STUDY_STAGES);
  }

  /** The same bound as it stands to a simulation on these inflows, and perhaps on another case. */
  public Bound forSimulation(InflowSource inflows, boolean sameCase) {
    return withIf(inflows != InflowSource.OPENINGS, BoundCaveat.OTHER_INFLOWS)
        .withIf(!sameCase, BoundCaveat.OTHER_CASE);
  }

  private Bound withIf(boolean applies, BoundCaveat caveat) {
    if (!applies) {
      return this;
    }
    Set<BoundCaveat> more = EnumSet.of(caveat);
    more.addAll(caveats);
    return new Bound(value, more, risk, postStudyStages);
  }

  public boolean isValid() {
    return caveats.isEmpty();
  }

  public boolean has(BoundCaveat caveat) {
    return caveats.contains(caveat);
  }

  /**
   * Whether training minimised what a simulation measures: the expected cost of the study's own
   * stages.
   */
  public boolean isOnExpectedCost() {
    return !has(BoundCaveat.RISK_ADJUSTED) && !has(BoundCaveat.POST_STUDY_STAGES);
  }
}
