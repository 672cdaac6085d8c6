package org.forebay.format.newave;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.format.newave.deck.Deck;
import org.forebay.format.newave.deck.DeckFolder;
import org.forebay.model.check.Origins;
import org.forebay.model.field.Field;
import org.forebay.model.study.Block;
import org.forebay.model.study.Change;
import org.forebay.model.study.DeficitTier;
import org.forebay.model.study.Study;
import org.forebay.model.study.StudyFactory;
import org.forebay.model.study.StudyPackage;
import org.forebay.model.system.Area;
import org.forebay.model.system.Asset;
import org.forebay.model.system.Hydro;
import org.forebay.model.system.Link;
import org.forebay.model.system.NamedAsset;
import org.forebay.model.system.SystemFactory;
import org.forebay.model.system.Thermal;

/** The case that a deck is becoming. */
final class CaseDraft {
  private static final MathContext DIGITS = new MathContext(10);

  final Deck deck;
  final List<YearMonth> months;
  final Study study = StudyFactory.eINSTANCE.createStudy();
  final Origins origins;
  // By their codes in the deck.
  final Map<Integer, Hydro> hydros = new HashMap<>();
  final Map<Integer, Thermal> thermals = new HashMap<>();
  private final Map<Integer, Area> areas = new HashMap<>();

  CaseDraft(Deck deck) {
    this.deck = deck;
    months = deck.general.months();
    origins =
        new Origins(
            table ->
                switch (table) {
                  case "history" -> deck.folder.spelled("vazoes.dat");
                  case "blocks" -> deck.folder.name(DeckFolder.Indexed.PATAMAR);
                  case "demand", "deficit", "links", "areas" ->
                      deck.folder.name(DeckFolder.Indexed.SISTEMA);
                  default -> deck.folder.name(DeckFolder.Indexed.DGER);
                });
    study.setSystem(SystemFactory.eINSTANCE.createPowerSystem());
  }

  Area area(int subsystem) {
    return areas.computeIfAbsent(
        subsystem,
        code -> {
          Area area = SystemFactory.eINSTANCE.createArea();
          area.setName(
              unique(
                  requireNonNull(deck.market.subsystems.get(code)).name(),
                  code,
                  study.getSystem().getAreas()));
          study.getSystem().getAreas().add(area);
          return area;
        });
  }

  /** The link from one subsystem to another, if the case has one. */
  Optional<Link> link(int from, int to) {
    return study.getSystem().getLinks().stream()
        .filter(link -> link.getFrom() == areas.get(from) && link.getTo() == areas.get(to))
        .findFirst();
  }

  double dearestDeficit() {
    return study.getDeficit().stream().mapToDouble(DeficitTier::getCostPerMwh).max().orElse(1);
  }

  /** Adds an asset, with a number after its name where another has that already. */
  void add(NamedAsset asset, String name, String place) {
    List<NamedAsset> assets = study.getSystem().getAssets();
    asset.setName(
        unique(
            name,
            assets.size() + 1,
            assets.stream().filter(other -> other.eClass() == asset.eClass()).toList()));
    assets.add(asset);
    origins.put(asset, place);
  }

  /** A figure by month and by block, counted from 0. */
  interface ByBlock {
    double at(YearMonth month, int block);
  }

  /** As {@link #vary}, with changes by block only if the blocks ever differ. */
  void varyByBlock(Asset asset, String field, double usual, ByBlock figure) {
    List<Block> blocks = study.getBlocks();
    if (months.stream()
        .allMatch(
            month ->
                IntStream.range(1, blocks.size())
                    .allMatch(b -> figure.at(month, b) == figure.at(month, 0)))) {
      vary(asset, field, null, usual, month -> figure.at(month, 0));
    } else {
      IntStream.range(0, blocks.size())
          .forEach(b -> vary(asset, field, blocks.get(b), usual, month -> figure.at(month, b)));
    }
  }

  /** A name, followed by its code where another has it already. */
  static String unique(String name, int code, List<? extends EObject> others) {
    return others.stream().map(Field::nameOf).anyMatch(name::equalsIgnoreCase)
        ? name + " " + code
        : name;
  }

  /** Without the last digits, which are only the rounding of a product. */
  static double tidy(double value) {
    return Double.isFinite(value) ? new BigDecimal(value, DIGITS).doubleValue() : value;
  }

  /** Adds a change for each run of months in which a field is not at its usual value. */
  void vary(
      Asset asset,
      String field,
      @Nullable Block block,
      double usual,
      ToDoubleFunction<YearMonth> byMonth) {
    double[] values = months.stream().mapToDouble(byMonth).map(CaseDraft::tidy).toArray();
    int first = 0;
    for (int t = 0; t < values.length; t++) {
      if (t + 1 == values.length || values[t + 1] != values[t]) {
        if (values[t] != tidy(usual)) {
          Change change = StudyFactory.eINSTANCE.createChange();
          change.setTarget(asset);
          change.setField(field);
          change.setBlock(block);
          change.setFromStage(first + 1);
          change.setToStage(t + 1);
          change.setValue(values[t]);
          study.getChanges().add(change);
          origins.put(
              change,
              origins.of(asset, StudyPackage.Literals.CHANGE__VALUE).replaceFirst(" \\(.*", "")
                  + ", "
                  + field
                  + " in "
                  + months.get(first));
        }
        first = t + 1;
      }
    }
  }

  /** Sets a field to its first month's value, and changes it from there. */
  void schedule(Asset asset, String field, ToDoubleFunction<YearMonth> byMonth) {
    double first = tidy(byMonth.applyAsDouble(months.get(0)));
    Field own = Field.named(asset.eClass(), field).orElseThrow();
    if (first != 0 || own.isRequired()) {
      asset.eSet(own.feature(), first);
    }
    vary(asset, field, null, first, byMonth);
  }
}
