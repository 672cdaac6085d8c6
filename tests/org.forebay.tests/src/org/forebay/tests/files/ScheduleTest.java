package org.forebay.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.resolve.Outcomes;
import org.forebay.model.resolve.Schedule;
import org.forebay.model.study.Block;
import org.forebay.model.study.Change;
import org.forebay.model.study.Study;
import org.forebay.model.study.StudyFactory;
import org.forebay.model.system.SystemPackage;
import org.forebay.model.system.Thermal;
import org.forebay.study.Cases;
import org.forebay.tests.support.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The schedule's index, against going through the changes in their order. */
class ScheduleTest {
  @Test
  void theLastValueAndTheScalesAfterItHold(@TempDir Path temp)
      throws IOException, InvalidInputException {
    Study study =
        Cases.load(Tables.oneLake().with("blocks", "block,share;a,0.5;b,0.5").write(temp)).study();
    Thermal gas = study.getSystem().getThermals().get(0);
    var random = new Random(1);
    for (int k = 0; k < 120; k++) {
      Change change = StudyFactory.eINSTANCE.createChange();
      change.setTarget(gas);
      change.setField("max_mw");
      change.setFromStage(1 + random.nextInt(1 + k / 4));
      change.setToStage(random.nextInt(4) == 0 ? null : change.getFromStage() + random.nextInt(9));
      change.setBlock(random.nextBoolean() ? null : study.getBlocks().get(random.nextInt(2)));
      change.setOpening(random.nextBoolean() ? null : "o" + random.nextInt(2));
      if (random.nextInt(3) == 0) {
        change.setValue((double) k);
      } else {
        change.setScale(2.0);
      }
      study.getChanges().add(change);
      var schedule = new Schedule(study);
      for (int stage = 1; stage < 70; stage++) {
        for (String key : List.of(Outcomes.ALWAYS, "o1")) {
          Block block = study.getBlocks().get(0);
          assertEquals(
              inOrder(study, stage, block, key),
              schedule
                  .under(key)
                  .value(gas, SystemPackage.Literals.THERMAL__MAX_MW, stage, block, 0));
        }
      }
    }
  }

  private static double inOrder(Study study, int stage, Block block, String key) {
    double mw = 200;
    for (Change change : study.getChanges()) {
      if (Outcomes.covers(change, stage, 1)
          && Outcomes.holds(change, key)
          && (change.getBlock() == null || change.getBlock() == block)) {
        mw = change.getValue() == null ? 2 * mw : change.getValue();
      }
    }
    return mw;
  }
}
