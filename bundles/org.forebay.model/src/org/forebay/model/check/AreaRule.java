package org.forebay.model.check;

import static org.forebay.model.study.StudyPackage.Literals.DEMAND__AREA;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__AREA;
import static org.forebay.model.system.SystemPackage.Literals.LINK__TO;
import static org.forebay.model.system.SystemPackage.Literals.THERMAL__AREA;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.forebay.model.field.Field;
import org.forebay.model.field.Text;
import org.forebay.model.system.Area;
import org.forebay.model.system.Contract;
import org.forebay.model.system.Link;
import org.forebay.model.system.NamedAsset;
import org.forebay.model.system.PowerSystem;
import org.forebay.model.system.Renewable;
import org.forebay.model.system.SystemPackage;

/** Among several areas everything names its own, and each area leads somewhere. */
final class AreaRule {
  private AreaRule() {}

  static void check(Findings findings) {
    PowerSystem system = findings.study.getSystem();
    Set<Area> linked = new HashSet<>();
    for (Link link : system.getLinks()) {
      if (link.getFrom() != null && link.getFrom() == link.getTo()) {
        findings.error(link, LINK__TO, "from and to are the same area.");
      }
      Stream.of(link.getFrom(), link.getTo()).filter(Objects::nonNull).forEach(linked::add);
    }
    for (NamedAsset asset : system.getAssets()) {
      if (asset instanceof Contract contract && contract.getArea() != null) {
        linked.add(contract.getArea());
      }
    }
    if (system.getAreas().size() > 1) {
      checkMembers(findings, system.getHydros(), HYDRO__AREA, linked);
      checkMembers(findings, system.getThermals(), THERMAL__AREA, linked);
      checkMembers(findings, findings.study.getDemand(), DEMAND__AREA, linked);
      for (NamedAsset asset : system.getAssets()) {
        Field.of(asset.eClass()).stream()
            .filter(
                field ->
                    field.feature().getEType() == SystemPackage.Literals.AREA
                        && !field.mayBeEmpty()
                        && !asset.eIsSet(field.feature()))
            .forEach(
                field ->
                    findings.error(
                        asset,
                        field.feature(),
                        "%s is missing, and the case has several.",
                        field.column()));
        if (asset instanceof Renewable plant && plant.getArea() != null) {
          checkMembers(findings, List.of(plant), SystemPackage.Literals.RENEWABLE__AREA, linked);
        }
      }
    }
  }

  private static void checkMembers(
      Findings findings, List<? extends EObject> members, EReference feature, Set<Area> linked) {
    List<String> served =
        findings.loads.areas().stream()
            .filter(findings.loads::hasDemand)
            .map(Field::nameOf)
            .toList();
    for (EObject member : members) {
      if (member.eGet(feature) instanceof Area area) {
        if (!served.isEmpty() && !findings.loads.hasDemand(area) && !linked.contains(area)) {
          findings.error(
              member,
              feature,
              "area \"%s\" has no demand and no link.%s",
              Field.nameOf(area),
              Text.suggestion(Field.nameOf(area), served));
        }
      } else {
        findings.error(member, feature, "area is missing, and the case has several.");
      }
    }
  }
}
