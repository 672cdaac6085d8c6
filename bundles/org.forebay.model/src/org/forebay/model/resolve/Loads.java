package org.forebay.model.resolve;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.study.Block;
import org.forebay.model.study.BlockShare;
import org.forebay.model.study.DeficitTier;
import org.forebay.model.study.Demand;
import org.forebay.model.study.Study;
import org.forebay.model.study.StudyFactory;
import org.forebay.model.system.Area;
import org.forebay.model.system.SystemFactory;

/** The areas, blocks, demand and deficit tiers of a study, with their defaults filled in. */
public final class Loads {
  private record Key(int stage, Area area, @Nullable Block block) {}

  private final Study study;
  private final List<Area> areas;
  private final List<Block> blocks;
  private final Map<Key, Demand> demand = new HashMap<>();
  private final Set<Area> loaded = new HashSet<>();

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
    return new Key(row.getStage(), areaOr(row.getArea()), row.getBlock());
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

  /** Whether an earlier row has the same stage, area and block. */
  public boolean isRepeat(Demand row) {
    return row.getStage() != null && demand.get(keyOf(row)) != row;
  }

  public Optional<Demand> demand(int stage, Area area, Block block) {
    return Optional.ofNullable(demand.get(new Key(stage, area, block)))
        .or(() -> Optional.ofNullable(demand.get(new Key(stage, area, null))));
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
