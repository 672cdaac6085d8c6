package org.forebay.model.check;

import static org.forebay.model.system.SystemPackage.Literals.EVAPORATION__MM;
import static org.forebay.model.system.SystemPackage.Literals.EVAPORATION__MONTH;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__VOLUME_MAX_HM3;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__VOLUME_MIN_HM3;

import java.util.List;
import java.util.Optional;
import org.forebay.model.field.Text;
import org.forebay.model.resolve.Plants;
import org.forebay.model.system.Evaporation;
import org.forebay.model.system.Hydro;

/** A reservoir that evaporates has an area, and one row a month at most. */
final class EvaporationRule {
  private EvaporationRule() {}

  static void check(Findings findings) {
    for (Hydro hydro : findings.study.getSystem().getHydros()) {
      findings.unique(hydro.getEvaporation(), EVAPORATION__MONTH);
      if (hydro.getEvaporation().isEmpty()
          || !findings.isSound(hydro, HYDRO__VOLUME_MIN_HM3, HYDRO__VOLUME_MAX_HM3)) {
        continue;
      }
      Evaporation first = hydro.getEvaporation().get(0);
      for (double volume : List.of(hydro.getVolumeMinHm3(), hydro.getVolumeMaxHm3())) {
        Optional<Double> area = Plants.areaKm2(hydro, volume);
        if (area.isEmpty()) {
          findings.error(
              first,
              EVAPORATION__MM,
              "evaporation needs a forebay and an area row in the curves table.");
        } else if (!(area.get() >= 0)) {
          findings.error(
              first,
              EVAPORATION__MM,
              "the reservoir's area is %s km² at %s hm³. Check the area curve.",
              Text.rounded(area.get()),
              volume);
        }
      }
    }
  }
}
