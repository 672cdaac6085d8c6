package org.forebay.core.stage;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.forebay.core.lp.Terms;
import org.forebay.core.snapshot.Figure;
import org.forebay.core.snapshot.Line;
import org.forebay.core.snapshot.LineLimits;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;
import org.forebay.core.snapshot.Thing;

/** The transmission links of one stage. */
final class Links implements Component {
  private int[][] flows = new int[0][];

  /** By area and block, what arrives less what leaves. */
  private Terms[][] imports = new Terms[0][];

  @Override
  public void build(StageDraft draft) {
    Snapshot snapshot = draft.snapshot();
    Variables variables = draft.variables();
    int blocks = draft.stage().blocks().size();
    flows = new int[snapshot.links().size()][blocks];
    imports = new Terms[snapshot.areas().size()][blocks];
    for (Terms[] area : imports) {
      Arrays.setAll(area, block -> new Terms());
    }
    variables.head(Thing.LINKS, "link", Columns.FROM, Columns.TO, Columns.FLOW);
    for (Line link : snapshot.links()) {
      variables.label(link.thing(), Columns.FROM, snapshot.areas().get(link.from()));
      variables.label(link.thing(), Columns.TO, snapshot.areas().get(link.to()));
      for (int b = 0; b < blocks; b++) {
        int block = b;
        Function<Stage, LineLimits> limits =
            stage -> stage.blocks().get(block).links().get(link.index());
        int flow =
            draft.addPower(
                b,
                Figure.ZERO,
                draft.wholeStage().figure(stage -> limits.apply(stage).maxMw()),
                draft.wholeStage().figure(stage -> limits.apply(stage).costPerMwh()));
        flows[link.index()][b] = flow;
        imports[link.to()][b].add(flow, 1 - limits.apply(draft.stage()).lossShare());
        imports[link.from()][b].add(flow, -1);
        variables.publish(link.thing(), Columns.FLOW, b, Terms.of(flow, 1));
      }
    }
  }

  @Override
  public boolean costsNoLess(StageChange change) {
    return change.allBlocks(
        (before, after) ->
            IntStream.range(0, before.links().size())
                .allMatch(
                    k -> {
                      LineLimits old = before.links().get(k);
                      LineLimits now = after.links().get(k);
                      return now.maxMw() <= old.maxMw()
                          && now.costPerMwh() >= old.costPerMwh()
                          && now.lossShare() == old.lossShare();
                    }));
  }

  int flow(int link, int block) {
    return flows[link][block];
  }

  Terms netImport(int area, int block) {
    return imports[area][block];
  }
}
