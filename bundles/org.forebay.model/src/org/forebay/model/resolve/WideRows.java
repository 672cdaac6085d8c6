package org.forebay.model.resolve;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.forebay.model.field.Notation;
import org.forebay.model.study.Entry;
import org.forebay.model.study.StudyFactory;
import org.forebay.model.study.StudyPackage;
import org.forebay.model.study.WideRow;
import org.forebay.model.system.Asset;
import org.forebay.model.system.Battery;
import org.forebay.model.system.PowerSystem;
import org.forebay.model.system.Renewable;
import org.forebay.model.system.SystemPackage;

/**
 * The tables that have a column for each of some elements: availability, and the values at the end.
 */
public final class WideRows {
  private WideRows() {}

  public static boolean isWide(EClass type) {
    return StudyPackage.Literals.WIDE_ROW.isSuperTypeOf(type);
  }

  /** The elements that may have a column. Of two with one name, the first is meant. */
  public static List<Asset> things(PowerSystem system, EClass type) {
    if (type == StudyPackage.Literals.AVAILABILITY) {
      return system.getAssets().stream()
          .filter(Renewable.class::isInstance)
          .map(Asset.class::cast)
          .toList();
    }
    // Only its component knows whether a contributed asset has a state.
    return Stream.<Asset>concat(
            system.getHydros().stream()
                .filter(hydro -> !Objects.equals(hydro.getVolumeMinHm3(), hydro.getVolumeMaxHm3())),
            system.getAssets().stream()
                .filter(
                    asset ->
                        asset instanceof Battery battery
                            ? battery.getInitialMwh() != null
                            : asset.eClass().getEPackage() != SystemPackage.eINSTANCE))
        .toList();
  }

  /** What those elements are called in a message. */
  public static String kind(EClass type) {
    return type == StudyPackage.Literals.AVAILABILITY
        ? "a renewable"
        : "a reservoir, or a store with a state";
  }

  /** A row's cell in an element's column, if it is filled. */
  public static Optional<Entry> entry(WideRow row, Asset thing) {
    return row.getEntries().stream().filter(entry -> entry.getTarget() == thing).findFirst();
  }

  /** Fills a cell that is empty. */
  public static Entry add(WideRow row, Asset thing, double value) {
    Entry entry = StudyFactory.eINSTANCE.createEntry();
    entry.setTarget(thing);
    entry.setValue(value);
    row.getEntries().add(entry);
    return entry;
  }

  /**
   * The number in a cell. A share may be given in per cent.
   *
   * @throws IllegalArgumentException with the words that follow "is X, " in a message
   */
  public static double figure(String text, Notation notation) {
    return (Double) notation.value(SystemPackage.Literals.LINK__LOSS_SHARE, text);
  }
}
