package org.forebay.tests.hybrid;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.forebay.core.io.PolicyChunks;
import org.forebay.core.io.Serial;
import org.forebay.core.method.Settings;
import org.forebay.core.method.Training;
import org.forebay.core.policy.CostToGo;
import org.forebay.core.policy.Cut;
import org.forebay.core.policy.Policy;
import org.forebay.core.policy.PolicyCursor;
import org.forebay.core.policy.Section;
import org.forebay.core.policy.StateFeature;
import org.forebay.core.policy.StateLayout;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.model.check.InvalidInputException;
import org.forebay.store.PolicyFile;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Engine;
import org.forebay.tests.support.RandomRivers;
import org.forebay.tests.support.TextbookMilp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Dropping cuts, and saving many of them. */
class CompactPolicyTest {
  private static int cuts(Policy policy) {
    return new PolicyCursor(policy)
        .advance().stream().mapToInt(update -> update.section().rows().size()).sum();
  }

  @Test
  void selectionDropsCutsAndKeepsTheBound(@TempDir Path temp) throws IOException {
    Snapshot snapshot = Data.snapshot(RandomRivers.of(1, 14, "basins").write(temp));
    Settings settings = Engine.iterations(8, 38);
    Training all = Engine.train(snapshot, "constant", settings.withOption("cut-selection", "no"));
    Training selected = Engine.train(snapshot, "constant", settings);
    assertEquals("yes", selected.choices().get("cut-selection"));
    assertTrue(
        cuts(selected.policy()) < 0.8 * cuts(all.policy()),
        cuts(selected.policy()) + " of " + cuts(all.policy()));
    assertEquals(all.lowerBound(), selected.lowerBound(), 2e-3 * all.lowerBound());
    assertEquals(
        selected.lowerBound(),
        Engine.firstStageValue(snapshot, selected.policy()),
        1e-4 * all.lowerBound());
  }

  @Test
  void aSmallTreeStillReachesItsOptimum(@TempDir Path temp) throws IOException {
    Snapshot snapshot = Data.snapshot(RandomRivers.of(3, 5, "basins").write(temp));
    double optimum = TextbookMilp.tree(snapshot).solve("highs", 0).objective();
    Settings settings =
        Engine.iterations(8, 60).withOption("cut-selection", "yes").withOption("rivers", "yes");
    assertEquals(
        optimum, Engine.train(snapshot, "constant", settings).lowerBound(), 1e-6 * optimum);
  }

  private static Policy large(Snapshot snapshot, long seed) {
    Policy policy =
        Policy.empty(
            StateLayout.of(snapshot, StateFeature.volumes(snapshot), List.of()),
            snapshot.stages().size());
    var random = new Random(seed);
    for (int k = 0; k < 140_000; k++) {
      policy
          .costsToGo()
          .get(k % 2)
          .cuts()
          .add(new Cut(random.nextDouble(), new double[] {-random.nextDouble()}));
    }
    return policy;
  }

  @Test
  void manyCutsGoToABinaryFileBesideASmallReadableOne(@TempDir Path temp)
      throws IOException, InvalidInputException {
    Snapshot snapshot = Data.snapshot(Data.named("textbook"));
    Policy policy = large(snapshot, 1);
    Path file = temp.resolve("policy.json");
    Path cuts = temp.resolve("cuts.cbor");
    PolicyFile.write(file, snapshot, "constant", policy);
    assertTrue(Files.size(file) < 2000 && Files.size(cuts) < 140_000 * 20);
    assertEquals(140_000, Data.json(file).requiredAt("/apart/rows").asInt());
    Policy read = PolicyFile.read(file, snapshot).policy();
    assertEquals(140_000, cuts(read));
    assertArrayEquals(
        policy.costsToGo().get(1).cuts().cut(69_999).numbers(),
        read.costsToGo().get(1).cuts().cut(69_999).numbers());
    byte[] bytes = Files.readAllBytes(cuts);
    PolicyFile.write(file, snapshot, "constant", read);
    assertArrayEquals(bytes, Files.readAllBytes(cuts));

    PolicyFile.write(file, snapshot, "constant", large(snapshot, 2));
    Files.write(cuts, bytes);
    assertRefused(file, snapshot, "belongs to another policy");
    Files.write(cuts, Arrays.copyOf(bytes, bytes.length / 3));
    assertRefused(file, snapshot, "damaged");
    Files.delete(cuts);
    assertRefused(file, snapshot, "copy both");
  }

  private static void assertRefused(Path file, Snapshot snapshot, String cause) {
    String message =
        String.valueOf(
            assertThrows(InvalidInputException.class, () -> PolicyFile.read(file, snapshot))
                .getMessage());
    assertTrue(message.contains("cuts.cbor") && message.contains(cause), message);
  }

  @Test
  void noMessageToWorkersHoldsAWholePolicy() {
    List<double[]> rows = Collections.nCopies(3000, new double[200]);
    List<PolicyCursor.Update> updates =
        IntStream.range(0, 10)
            .mapToObj(
                node ->
                    new PolicyCursor.Update(
                        node, CostToGo.CUTS, new Section(CostToGo.CUTS, rows.size(), rows)))
            .toList();
    List<Integer> nodes = new ArrayList<>();
    for (PolicyChunks message : PolicyChunks.inMessages(updates)) {
      byte[] bytes = Serial.write(message);
      assertTrue(bytes.length < 16 << 20);
      Serial.read(bytes, PolicyChunks.class).forEach(update -> nodes.add(update.node()));
    }
    assertEquals(IntStream.range(0, 10).boxed().toList(), nodes);
  }
}
