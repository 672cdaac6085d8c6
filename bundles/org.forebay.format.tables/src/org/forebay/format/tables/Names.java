package org.forebay.format.tables;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.forebay.model.field.Field;
import org.forebay.model.field.Text;
import org.forebay.model.study.Block;
import org.forebay.model.study.Study;
import org.forebay.model.study.StudyFactory;
import org.forebay.model.study.StudyPackage;
import org.forebay.model.system.Area;
import org.forebay.model.system.Hydro;
import org.forebay.model.system.SystemFactory;
import org.forebay.model.system.SystemPackage;

/** The named things of a case that is being read. Areas and blocks come into being by mention. */
final class Names {
  private final Study study;
  private final Map<EClass, Map<String, EObject>> byType = new HashMap<>();

  Names(Study study) {
    this.study = study;
  }

  Map<String, EObject> of(EClass type) {
    return byType.computeIfAbsent(type, key -> new LinkedHashMap<>());
  }

  /** Of two with one name the first counts, and validation reports the second. */
  void add(String name, EObject object) {
    if (!name.isEmpty()) {
      of(object.eClass()).putIfAbsent(name, object);
    }
  }

  Map<String, Hydro> hydros() {
    Map<String, Hydro> hydros = new LinkedHashMap<>();
    of(SystemPackage.Literals.HYDRO).forEach((name, hydro) -> hydros.put(name, (Hydro) hydro));
    return hydros;
  }

  Area area(String name) {
    return (Area)
        of(SystemPackage.Literals.AREA)
            .computeIfAbsent(
                name,
                key -> {
                  Area area = SystemFactory.eINSTANCE.createArea();
                  area.setName(name);
                  study.getSystem().getAreas().add(area);
                  return area;
                });
  }

  Block block(String name) {
    return (Block)
        of(StudyPackage.Literals.BLOCK)
            .computeIfAbsent(
                name,
                key -> {
                  Block block = StudyFactory.eINSTANCE.createBlock();
                  block.setName(name);
                  study.getBlocks().add(block);
                  return block;
                });
  }

  /**
   * The thing of a type that has a name.
   *
   * @throws IllegalArgumentException with the words that follow "is X, " in a message
   */
  EObject find(EClass type, String name) {
    Map<String, EObject> known = of(type);
    if (!known.containsKey(name)) {
      throw new IllegalArgumentException(
          (type == SystemPackage.Literals.AREA
                  ? "which no demand, plant or link has"
                  : "which is not in the " + Field.tableOf(type) + " table")
              + ("." + Text.suggestion(name, known.keySet())).replaceFirst("\\.$", ""));
    }
    return known.get(name);
  }
}
