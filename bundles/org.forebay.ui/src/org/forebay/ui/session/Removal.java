package org.forebay.ui.session;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.model.field.Rows;
import org.forebay.model.resolve.Inflows;
import org.forebay.model.study.InflowTable;
import org.forebay.model.study.Study;
import org.forebay.model.system.Hydro;
import org.forebay.model.system.NamedAsset;
import org.forebay.model.system.Thermal;

/** Deletes parts of a case so that nothing is left pointing at them. Call it inside an edit. */
public final class Removal {
  private Removal() {}

  /**
   * Rows that are about a deleted element go with it. Plants, and assets that can do without it,
   * stay: they lose what they name, or flow on to the next plant.
   */
  public static void delete(Study study, Collection<? extends EObject> doomed) {
    Set<EObject> gone = new HashSet<>(doomed);
    for (Hydro hydro : study.getSystem().getHydros()) {
      Set<Hydro> passed = new HashSet<>(Set.of(hydro));
      Hydro next = hydro.getDownstream();
      while (next != null && gone.contains(next) && passed.add(next)) {
        next = next.getDownstream();
      }
      if (next != hydro.getDownstream() || gone.contains(next)) {
        hydro.setDownstream(gone.contains(next) || next == hydro ? null : next);
      }
    }
    Set<EObject> dependants = new HashSet<>();
    EcoreUtil.UsageCrossReferencer.findAll(gone, study)
        .forEach(
            (target, usages) -> {
              for (EStructuralFeature.Setting usage : usages) {
                EObject user = usage.getEObject();
                if (user instanceof InflowTable table) {
                  Inflows.removeColumn(table, (Hydro) target);
                } else if (user instanceof Hydro
                    || user instanceof Thermal
                    || user instanceof NamedAsset && !usage.getEStructuralFeature().isRequired()) {
                  usage.unset();
                } else if (!gone.contains(user)) {
                  dependants.add(user);
                }
              }
            });
    if (!dependants.isEmpty()) {
      delete(study, dependants);
    }
    gone.stream()
        .filter(object -> object.eContainer() != null)
        .map(object -> Rows.of(object.eContainer(), object.eClass()))
        .collect(
            Collectors.toCollection(
                () -> Collections.newSetFromMap(new IdentityHashMap<List<EObject>, Boolean>())))
        .forEach(list -> list.removeAll(gone));
  }
}
