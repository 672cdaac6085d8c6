package org.forebay.model.resolve;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.study.Block;
import org.forebay.model.study.BlockShare;
import org.forebay.model.study.Change;
import org.forebay.model.study.DeficitTier;
import org.forebay.model.study.Demand;
import org.forebay.model.study.Study;
import org.forebay.model.study.StudyFactory;
import org.forebay.model.system.Area;
import org.forebay.model.system.Asset;
import org.forebay.model.system.Contract;
import org.forebay.model.system.Direction;
import org.forebay.model.system.NamedAsset;
import org.forebay.model.system.SystemFactory;

/** The areas, blocks, demand and deficit tiers of a study, with their defaults filled in. */
public final class Loads {
  private record Key(int stage, Area area, @Nullable Block block, String outcome) {}

  private final Study study;
  private final List<Area> areas;
  private final List<Block> blocks;
  private final Map<Key, Demand> demand = new HashMap<>();
  private final Set<Area> loaded = new HashSet<>();
  private final Set<Area> selling = new HashSet<>();

  public Loads(Study study) {
    this.study = study;
    this.areas =
        study.getSystem().getAreas().isEmpty() ? List.of(onlyArea()) : study.getSystem().getAreas();
    this.blocks = study.getBlocks().isEmpty() ? List.of(onlyBlock()) : study.getBlocks();
    for (Demand row : study.getDemand()) {
      if (row.getStage() != null) {
        demand.putIfAbsent(keyOf(row), row);
        loaded.add(areaOr(row.getArea()));
      }
    }
    Set<Asset> raised =
        study.getChanges().stream()
            .filter(change -> "min_mw".equals(change.getField()) && Variants.holdsAlways(change))
            .map(Change::getTarget)
            .collect(Collectors.toSet());
    for (NamedAsset asset : study.getSystem().getAssets()) {
      if (asset instanceof Contract sale
          && sale.getDirection() == Direction.SELL
          && (Plants.orZero(sale.getMinMw()) > 0 || raised.contains(sale))) {
        selling.add(areaOr(sale.getArea()));
      }
    }
  }

  private static Area onlyArea() {
    Area area = SystemFactory.eINSTANCE.createArea();
    area.setName("System");
    return area;
  }

  private static Block onlyBlock() {
    BlockShare share = StudyFactory.eINSTANCE.createBlockShare();
    share.setShare(1.0);
    Block block = StudyFactory.eINSTANCE.createBlock();
    block.setName("all");
    block.getShares().add(share);
    return block;
  }

  private Key keyOf(Demand row) {
    return new Key(row.getStage(), areaOr(row.getArea()), row.getBlock(), Outcomes.keyOf(row));
  }

  /** At least one. */
  public List<Area> areas() {
    return areas;
  }

  /** At least one. */
  public List<Block> blocks() {
    return blocks;
  }

  /** The given area, or the first where none is given. */
  public Area areaOr(@Nullable Area area) {
    return area == null ? areas.get(0) : area;
  }

  public boolean hasDemand(Area area) {
    return loaded.contains(area);
  }

  /** Whether it has load that may go unserved: demand, or a sale with a minimum. */
  public boolean canShed(Area area) {
    return loaded.contains(area) || selling.contains(area);
  }

  /** Whether an earlier row has the same stage, area, block and opening. */
  public boolean isRepeat(Demand row) {
    return row.getStage() != null && demand.get(keyOf(row)) != row;
  }

  public Optional<Demand> demand(int stage, Area area, Block block) {
    return demand(stage, area, block, Outcomes.ALWAYS);
  }

  /** The demand in the opening or year that has a key. */
  public Optional<Demand> demand(int stage, Area area, Block block, String outcome) {
    return Optional.ofNullable(demand.get(new Key(stage, area, block, outcome)))
        .or(() -> Optional.ofNullable(demand.get(new Key(stage, area, null, outcome))))
        .or(() -> outcome.equals(Outcomes.ALWAYS) ? Optional.empty() : demand(stage, area, block));
  }

  public Optional<BlockShare> share(int stage, Block block) {
    return block.getShares().stream()
        .filter(share -> Objects.equals(share.getStage(), stage))
        .findFirst()
        .or(() -> block.getShares().stream().filter(share -> share.getStage() == null).findFirst());
  }

  /** The area's own tiers, or else the general ones. Empty if the study's one cost applies. */
  public List<DeficitTier> tiers(Area area) {
    List<DeficitTier> own =
        study.getDeficit().stream().filter(tier -> tier.getArea() == area).toList();
    return own.isEmpty()
        ? study.getDeficit().stream().filter(tier -> tier.getArea() == null).toList()
        : own;
  }
}
