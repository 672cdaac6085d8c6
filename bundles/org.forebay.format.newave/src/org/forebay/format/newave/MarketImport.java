package org.forebay.format.newave;

import static java.util.Objects.requireNonNullElse;

import java.time.YearMonth;
import org.forebay.format.newave.deck.Blocks;
import org.forebay.format.newave.deck.DeckFolder;
import org.forebay.format.newave.deck.GasOrder;
import org.forebay.format.newave.deck.Loss;
import org.forebay.format.newave.deck.Market;
import org.forebay.format.newave.deck.ThermalPlant;
import org.forebay.model.field.Field;
import org.forebay.model.study.Block;
import org.forebay.model.study.BlockShare;
import org.forebay.model.study.DeficitTier;
import org.forebay.model.study.Demand;
import org.forebay.model.study.Study;
import org.forebay.model.study.StudyFactory;
import org.forebay.model.system.AdvanceOrder;
import org.forebay.model.system.Link;
import org.forebay.model.system.SystemFactory;
import org.forebay.model.system.Thermal;

/** Adds the load blocks, demand, deficit tiers, links and thermal plants. */
final class MarketImport {
  /** A block of no length would have no marginal cost. */
  private static final double LEAST_SHARE = 1e-5;

  private final CaseDraft draft;
  private final Study study;
  private final Market market;
  private final Blocks blocks;

  private MarketImport(CaseDraft draft) {
    this.draft = draft;
    study = draft.study;
    market = draft.deck.market;
    blocks = draft.deck.blocks;
  }

  static void addTo(CaseDraft draft) {
    var own = new MarketImport(draft);
    own.addBlocks();
    // One year of post-study demand is enough, since later years repeat it.
    int stages =
        draft.months.size() + Math.min(12, requireNonNullElse(draft.study.getPostStudyStages(), 0));
    for (int stage = 1; stage <= stages; stage++) {
      for (int subsystem : own.market.loadedSubsystems()) {
        own.addDemand(stage, subsystem);
      }
    }
    own.market.subsystems.values().stream()
        .filter(Market.Subsystem::hasLoad)
        .forEach(own::addDeficit);
    draft.deck.thermals.forEach(own::addThermal);
    own.market.interchanges.forEach(own::addLink);
    draft.deck.operation.losses.forEach(own::addLoss);
    draft.deck.operation.orders.forEach(own::addOrder);
  }

  private void addLoss(Loss loss) {
    draft
        .link(loss.from(), loss.to())
        .ifPresentOrElse(
            link -> draft.varyByBlock(link, "loss_share", 0, loss::at),
            () ->
                draft.deck.notes.add(
                    draft.deck.folder.name(DeckFolder.Indexed.LOSS),
                    "the losses of pairs without an interchange are left out",
                    market.name(loss.from()) + " to " + market.name(loss.to())));
  }

  private void addOrder(GasOrder gas) {
    if (!draft.thermals.containsKey(gas.plant())) {
      draft.deck.notes.add(
          draft.deck.folder.name(DeckFolder.Indexed.ADTERM),
          "plants that are not in the study are left out",
          gas.name());
      return;
    }
    AdvanceOrder order = SystemFactory.eINSTANCE.createAdvanceOrder();
    order.setThermal(draft.thermals.get(gas.plant()));
    order.setLeadStages(gas.firstMw().size());
    draft.add(order, order.getThermal().getName(), gas.place());
    draft.varyByBlock(
        order,
        "initial_mw",
        0,
        (month, block) -> {
          int stage = draft.months.indexOf(month);
          return stage < gas.firstMw().size() ? gas.firstMw().get(stage)[block] : 0;
        });
  }

  private void addBlocks() {
    for (int b = 0; b < blocks.count(); b++) {
      Block block = StudyFactory.eINSTANCE.createBlock();
      block.setName(Integer.toString(b + 1));
      for (int t = 0; t < draft.months.size(); t++) {
        BlockShare share = StudyFactory.eINSTANCE.createBlockShare();
        share.setStage(t + 1);
        share.setShare(Math.max(LEAST_SHARE, blocks.share(draft.months.get(t), b)));
        block.getShares().add(share);
      }
      study.getBlocks().add(block);
    }
  }

  private void addDemand(int stage, int subsystem) {
    YearMonth month = draft.months.get(0).plusMonths(stage - 1L);
    YearMonth shape = stage > draft.months.size() ? month.minusYears(1) : month;
    for (int b = 0; b < blocks.count(); b++) {
      int block = b;
      double load =
          (Market.sum(market.demand, subsystem, month)
                  + Market.sum(market.additionalLoad, subsystem, month))
              * blocks.loadFactor(subsystem, shape, b);
      double supply =
          market.nonDispatched.stream()
              .filter(part -> part.subsystem() == subsystem)
              .mapToDouble(
                  part ->
                      part.mw().at(month)
                          * blocks.sourceFactor(subsystem, part.source(), shape, block))
              .sum();
      Demand row = StudyFactory.eINSTANCE.createDemand();
      row.setStage(stage);
      row.setArea(draft.area(subsystem));
      row.setBlock(study.getBlocks().get(b));
      row.setMw(CaseDraft.tidy(Math.max(0, load)));
      row.setOtherSupplyMw(CaseDraft.tidy(supply + Math.max(0, -load)));
      study.getDemand().add(row);
    }
  }

  private void addDeficit(Market.Subsystem subsystem) {
    for (int k = 0; k < subsystem.deficitCosts().length; k++) {
      if (k == 0 || subsystem.deficitDepths()[k] > 0) {
        DeficitTier tier = StudyFactory.eINSTANCE.createDeficitTier();
        tier.setArea(draft.area(subsystem.code()));
        tier.setDepth(subsystem.deficitDepths()[k]);
        tier.setCostPerMwh(subsystem.deficitCosts()[k]);
        study.getDeficit().add(tier);
      }
    }
  }

  private void addThermal(ThermalPlant plant) {
    Thermal unit = SystemFactory.eINSTANCE.createThermal();
    unit.setName(CaseDraft.unique(plant.name(), plant.code(), study.getSystem().getThermals()));
    unit.setArea(draft.area(plant.subsystem()));
    study.getSystem().getThermals().add(unit);
    draft.thermals.put(plant.code(), unit);
    draft.origins.put(unit, plant.place());
    draft.schedule(unit, "max_mw", month -> plant.maxMw()[draft.months.indexOf(month)]);
    draft.schedule(unit, "min_mw", month -> plant.minMw()[draft.months.indexOf(month)]);
    draft.schedule(unit, "cost_per_mwh", month -> plant.costPerMwh()[draft.months.indexOf(month)]);
  }

  private void addLink(Market.Interchange limit) {
    Link link = SystemFactory.eINSTANCE.createLink();
    link.setFrom(draft.area(limit.from()));
    link.setTo(draft.area(limit.to()));
    link.setName(Field.nameOf(link));
    link.setMaxMw(limit.mw().at(draft.months.get(0)));
    study.getSystem().getLinks().add(link);
    for (int b = 0; b < blocks.count(); b++) {
      int block = b;
      draft.vary(
          link,
          "max_mw",
          study.getBlocks().get(b),
          link.getMaxMw(),
          month ->
              limit.mw().at(month) * blocks.linkFactor(limit.from(), limit.to(), month, block));
    }
  }
}
