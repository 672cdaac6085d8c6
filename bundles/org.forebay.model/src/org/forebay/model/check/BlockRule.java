package org.forebay.model.check;

import static org.forebay.model.study.StudyPackage.Literals.BLOCK_SHARE__SHARE;
import static org.forebay.model.study.StudyPackage.Literals.BLOCK_SHARE__STAGE;
import static org.forebay.model.study.StudyPackage.Literals.BLOCK__SHARES;

import java.util.List;
import org.forebay.model.field.Text;
import org.forebay.model.study.Block;
import org.forebay.model.study.BlockShare;

/** Each block has one share in each stage, and a stage's shares sum to 1. */
final class BlockRule {
  private static final double TOLERANCE = 1e-4;

  private BlockRule() {}

  static void check(Findings findings) {
    List<Block> blocks = findings.study.getBlocks();
    for (Block block : blocks) {
      findings.unique(block.getShares(), BLOCK_SHARE__STAGE);
      block.getShares().stream()
          .filter(share -> share.getStage() == null)
          .skip(1)
          .forEach(
              share ->
                  findings.error(
                      share,
                      BLOCK_SHARE__STAGE,
                      "this is a duplicate of an earlier row for all stages."));
      List<Integer> lacking =
          findings.stages().stream()
              .filter(stage -> findings.loads.share(stage, block).isEmpty())
              .toList();
      if (!lacking.isEmpty()) {
        findings.error(
            block, BLOCK__SHARES, "the block has no share in stage %s.", Text.ranges(lacking));
      }
    }
    if (blocks.isEmpty() || !blocks.stream().allMatch(findings::isWhollySound)) {
      return;
    }
    for (int stage : findings.stages()) {
      List<BlockShare> shares =
          blocks.stream().map(block -> findings.loads.share(stage, block).orElseThrow()).toList();
      double sum = shares.stream().mapToDouble(BlockShare::getShare).sum();
      if (Math.abs(sum - 1) > TOLERANCE * shares.size()) {
        BlockShare blamed =
            shares.stream()
                .filter(share -> share.getStage() != null)
                .findFirst()
                .orElse(shares.get(0));
        findings.error(
            blamed,
            BLOCK_SHARE__SHARE,
            "the shares of stage %s sum to %s, not 1.",
            stage,
            Text.rounded(sum));
      }
    }
  }
}
