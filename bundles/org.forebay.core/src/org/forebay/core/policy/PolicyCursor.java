package org.forebay.core.policy;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * How much of a policy a reader has. It is the one channel from a policy to its copies on workers
 * and in checkpoints.
 */
public final class PolicyCursor {
  /** What one node's cost-to-go has gained in one section. */
  public record Update(int node, String kind, Section section) implements Serializable {
    /** Adds it to a policy that has all earlier updates. */
    public void addTo(Policy policy) {
      policy.costsToGo().get(node).add(kind, section);
    }
  }

  private record Place(int node, String kind, String section) {}

  private final Policy policy;
  private final Map<Place, Integer> positions = new HashMap<>();

  /** A cursor that has read nothing yet. */
  public PolicyCursor(Policy policy) {
    this.policy = policy;
  }

  /**
   * All that the policy has gained since the last call. This is cheap, since an update copies no
   * cut until its rows are read. A cost-to-go that several nodes share is listed for the first of
   * them.
   */
  public List<Update> advance() {
    List<Update> updates = new ArrayList<>();
    Set<CostToGo> seen = new HashSet<>();
    for (int node = 0; node < policy.costsToGo().size(); node++) {
      if (seen.add(policy.costsToGo().get(node))) {
        collect(node, updates);
      }
    }
    updates.forEach(
        update ->
            positions.put(
                new Place(update.node(), update.kind(), update.section().name()),
                update.section().end()));
    return updates;
  }

  /** The value functions come first, since they may give the cuts further coordinates. */
  private void collect(int node, List<Update> updates) {
    CostToGo costToGo = policy.costsToGo().get(node);
    costToGo
        .parts()
        .forEach(
            (kind, part) ->
                part.since(section -> position(node, kind, section))
                    .forEach(section -> updates.add(new Update(node, kind, section))));
    Cuts cuts = costToGo.cuts();
    int known = position(node, CostToGo.CUTS, CostToGo.CUTS);
    if (cuts.size() > known) {
      updates.add(new Update(node, CostToGo.CUTS, cuts.since(CostToGo.CUTS, known)));
    }
  }

  private int position(int node, String kind, String section) {
    return positions.getOrDefault(new Place(node, kind, section), 0);
  }
}
