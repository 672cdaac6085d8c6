package org.forebay.format.newave;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.format.newave.deck.Deck;
import org.forebay.format.newave.deck.DeckFolder;
import org.forebay.model.check.Origins;
import org.forebay.model.field.Field;
import org.forebay.model.study.Block;
import org.forebay.model.study.Change;
import org.forebay.model.study.Study;
import org.forebay.model.study.StudyFactory;
import org.forebay.model.study.StudyPackage;
import org.forebay.model.system.Area;
import org.forebay.model.system.Asset;
import org.forebay.model.system.SystemFactory;

/** The case that a deck is becoming. */
final class CaseDraft {
  private static final MathContext DIGITS = new MathContext(10);

  final Deck deck;
  final List<YearMonth> months;
  final Study study = StudyFactory.eINSTANCE.createStudy();
  final Origins origins;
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
