package org.forebay.ui.run;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.forebay.model.study.Study;
import org.forebay.report.words.Figures;
import org.forebay.study.Cases;

/** What the Run button does. It is not saved with the case. */
public final class Plan {
  /** A case whose own settings would take longer starts at the quick effort. */
  private static final double LONGEST_UNASKED_SECONDS = 3600;

  private static final double FEW_SECONDS = 10;

  private final Study study;
  private final Set<String> ticked = new HashSet<>();
  private Effort effort;
  private boolean warmStart;

  Plan(Study study) {
    this.study = study;
    effort = Effort.AS_SET.seconds(study) > LONGEST_UNASKED_SECONDS ? Effort.QUICK : Effort.AS_SET;
  }

  public Effort effort() {
    return effort;
  }

  void setEffort(Effort chosen) {
    effort = chosen;
  }

  /** The ticked ones that the case still has. */
  List<String> variants() {
    return Cases.variants(study).stream().filter(ticked::contains).toList();
  }

  void tick(String variant, boolean wanted) {
    if (wanted) {
      ticked.add(variant);
    } else {
      ticked.remove(variant);
    }
  }

  boolean warmStart() {
    return warmStart;
  }

  void setWarmStart(boolean wanted) {
    warmStart = wanted;
  }

  String describe() {
    int variants = variants().size();
    return effort.description(study)
        + (variants == 0 ? "" : ", for the base and " + Figures.count(variants, "variant"))
        + ".";
  }

  /**
   * A run shows the time left to its limits, so this gives that time too where it is far longer.
   */
  String estimate() {
    int runs = 1 + variants().size();
    double usual = effort.seconds(study) * runs;
    double longest = effort.longestSeconds(study) * runs;
    String likely = "It may take " + (usual < FEW_SECONDS ? "a few seconds" : about(usual));
    if (effort.settings(study).gap().isPresent()) {
      return likely + ", and far longer if the gap is hard to certify.";
    }
    return longest < Math.max(FEW_SECONDS, 2 * usual)
        ? likely + "."
        : likely + ", or " + about(longest) + " if training runs to its limit.";
  }

  private static String about(double seconds) {
    return "about " + Figures.duration(Math.min(seconds, 1e9));
  }
}
