package org.forebay.model.check;

import static org.forebay.model.system.SystemPackage.Literals.HYDRO__STORAGE_CEILING_HM3;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__STORAGE_FLOOR_HM3;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__TURBINE_MAX_M3S;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__TURBINE_MIN_M3S;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__VOLUME_INITIAL_HM3;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__VOLUME_MAX_HM3;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__VOLUME_MIN_HM3;

import org.forebay.model.system.Hydro;

/** A hydro plant's limits are in order, and a reservoir has an initial volume between them. */
final class StorageRule {
  private StorageRule() {}

  static void check(Findings findings) {
    for (Hydro hydro : findings.study.getSystem().getHydros()) {
      findings.notAbove(hydro, HYDRO__VOLUME_MIN_HM3, HYDRO__VOLUME_MAX_HM3);
      findings.notAbove(hydro, HYDRO__VOLUME_INITIAL_HM3, HYDRO__VOLUME_MAX_HM3);
      findings.notBelow(hydro, HYDRO__VOLUME_INITIAL_HM3, HYDRO__VOLUME_MIN_HM3);
      findings.notAbove(hydro, HYDRO__STORAGE_FLOOR_HM3, HYDRO__VOLUME_MAX_HM3);
      findings.notBelow(hydro, HYDRO__STORAGE_CEILING_HM3, HYDRO__VOLUME_MIN_HM3);
      findings.notAbove(hydro, HYDRO__STORAGE_FLOOR_HM3, HYDRO__STORAGE_CEILING_HM3);
      findings.notAbove(hydro, HYDRO__TURBINE_MIN_M3S, HYDRO__TURBINE_MAX_M3S);
      if (findings.isSound(hydro, HYDRO__VOLUME_MIN_HM3, HYDRO__VOLUME_MAX_HM3)
          && hydro.getVolumeMaxHm3() > hydro.getVolumeMinHm3()
          && hydro.getVolumeInitialHm3() == null) {
        findings.error(
            hydro,
            HYDRO__VOLUME_INITIAL_HM3,
            "volume_initial_hm3 is missing, and a plant with storage needs it.");
      }
    }
  }
}
