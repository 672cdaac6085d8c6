package org.forebay.tests.extend;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.Assembler;
import org.forebay.tests.support.Contributed;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Engine;
import org.forebay.tests.support.RandomRivers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

@Isolated
class OpaqueWaterTest {
  /**
   * Run alone, the first river would lack the spring's water, and its part would overstate its
   * penalties.
   */
  @Test
  void aRiverWithWaterFromAnUnknownAssetGetsNoPart(@TempDir Path temp) throws IOException {
    Path source =
        RandomRivers.of(1, 3, "basins").with("renewables", "name,capacity_mw;Spring,1").write(temp);
    try (var spring =
        new Contributed(
            Assembler.ASSETS,
            "<asset id='renewables' order='1' model='urn:forebay:system' class='"
                + Spring.class.getName()
                + "'/>")) {
      Snapshot snapshot = Data.snapshot(source);
      assertEquals(Set.of(0), Assembler.plantsWithOpaqueWater(snapshot));
      double plain = Engine.train(snapshot, "constant", Engine.iterations(4, 20)).lowerBound();
      assertEquals(
          plain,
          Engine.train(snapshot, "constant", Engine.iterations(4, 20).withOption("rivers", "yes"))
              .lowerBound(),
          1e-6 * plain);
    }
  }
}
