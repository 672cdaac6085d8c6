package org.forebay.model.check;

import static org.forebay.model.study.StudyPackage.Literals.DEMAND__STAGE;
import static org.forebay.model.study.StudyPackage.Literals.STUDY__DEMAND;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.forebay.model.field.Field;
import org.forebay.model.field.Text;
import org.forebay.model.resolve.Loads;
import org.forebay.model.study.Block;
import org.forebay.model.study.Demand;
import org.forebay.model.system.Area;
import org.forebay.model.system.Contract;
import org.forebay.model.system.Direction;

/** An area that has demand has it once for every stage and block. */
final class DemandRule {
  private DemandRule() {}

  static void check(Findings findings) {
    Loads loads = findings.loads;
    if (findings.study.getDemand().isEmpty()
        && findings.study.getSystem().getAssets().stream()
            .noneMatch(
                asset -> asset instanceof Contract sale && sale.getDirection() == Direction.SELL)) {
      findings.missing(
          STUDY__DEMAND,
          "there is no demand. Each stage needs a row, unless a contract sells the output.");
    }
    for (Demand row : findings.study.getDemand()) {
      if (findings.isWhollySound(row) && loads.isRepeat(row)) {
        findings.error(
            row,
            DEMAND__STAGE,
            "this is a duplicate: an earlier row has the same stage, area and block.");
      }
    }
    IntFunction<List<String>> possible = OutcomeRule.possibleKeys(findings.study);
    for (Area area : loads.areas().stream().filter(loads::hasDemand).toList()) {
      Map<List<Integer>, List<String>> blocksByLack = new LinkedHashMap<>();
      for (Block block : loads.blocks()) {
        List<Integer> lacking =
            findings.stages().stream()
                .filter(
                    stage ->
                        possible.apply(stage).stream()
                            .anyMatch(key -> loads.demand(stage, area, block, key).isEmpty()))
                .toList();
        if (!lacking.isEmpty()) {
          blocksByLack.computeIfAbsent(lacking, key -> new ArrayList<>()).add(Field.nameOf(block));
        }
      }
      blocksByLack.forEach(
          (stages, blocks) ->
              findings.missing(
                  STUDY__DEMAND,
                  "demand is missing for stage %s%s%s.",
                  Text.ranges(stages),
                  loads.areas().size() > 1 ? " in area " + area.getName() : "",
                  blocks.size() < loads.blocks().size()
                      ? ", block " + String.join(" and ", blocks)
                      : ""));
    }
  }
}
