package org.forebay.format.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.model.field.Field;
import org.forebay.model.field.Labels;
import org.forebay.model.field.Rows;
import org.forebay.model.field.Text;
import org.forebay.model.study.Study;
import org.forebay.model.study.StudyPackage;
import org.forebay.model.system.SystemPackage;

/** The named elements of a case that is being read. Areas and blocks come into being by mention. */
final class Names {
  /**
   * The elements of one type. A name may be in another letter case, or another spelling of a whole
   * number, unless that fits two of them.
   */
  static final class Register {
    private final Map<String, EObject> exact = new LinkedHashMap<>();
    private final Map<String, List<EObject>> folded = new HashMap<>();

    /** Of two with one name the first counts, and validation reports the second. */
    void add(String name, EObject object) {
      if (!name.isEmpty() && !exact.containsKey(name)) {
        exact.put(name, object);
        folded.computeIfAbsent(fold(name), key -> new ArrayList<>()).add(object);
      }
    }

    Optional<EObject> find(String name) {
      if (exact.containsKey(name)) {
        return Optional.ofNullable(exact.get(name));
      }
      List<EObject> alike = folded.getOrDefault(fold(name), List.of());
      return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }

    Set<String> names() {
      return exact.keySet();
    }
  }

  private static final int MOST_SUGGESTIONS = 200;

  private final Study study;
  private final Map<EClass, Register> byType = new HashMap<>();
  private final Set<String> distinct = new HashSet<>();
  private int suggestions;

  Names(Study study) {
    this.study = study;
  }

  private static String fold(String name) {
    return Labels.plain(Text.folded(name));
  }

  Register of(EClass type) {
    return byType.computeIfAbsent(type, key -> new Register());
  }

  /**
   * Where two rows are alike but for the spelling of a name, its spellings are different elements.
   */
  void keepApart(
      List<Sheet.Line> rows, Function<Sheet.Line, String> name, Function<Sheet.Line, String> rest) {
    Map<List<String>, String> spellings = new HashMap<>();
    for (Sheet.Line row : rows) {
      String own = name.apply(row);
      if (!spellings.computeIfAbsent(List.of(fold(own), rest.apply(row)), key -> own).equals(own)) {
        distinct.add(fold(own));
      }
    }
  }

  private EObject mention(EClass type, String name, EObject owner) {
    Register known = of(type);
    return known
        .find(name)
        .filter(found -> known.names().contains(name) || !distinct.contains(fold(name)))
        .orElseGet(
            () -> {
              EObject object = EcoreUtil.create(type);
              object.eSet(type.getEStructuralFeature("name"), name);
              Rows.of(owner, type).add(object);
              known.add(name, object);
              return object;
            });
  }

  EObject area(String name) {
    return mention(SystemPackage.Literals.AREA, name, study.getSystem());
  }

  EObject block(String name) {
    return mention(StudyPackage.Literals.BLOCK, name, study);
  }

  /**
   * The element of a type that has a name.
   *
   * @throws IllegalArgumentException with the words that follow "is X, " in a message
   */
  EObject find(EClass type, String name) {
    return of(type)
        .find(name)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    (type == SystemPackage.Literals.AREA
                            ? "which no demand, plant or link has"
                            : "which is not in the " + Field.tableOf(type) + " table")
                        + ("."
                                + (suggestions++ < MOST_SUGGESTIONS
                                    ? Text.suggestion(name, of(type).names())
                                    : ""))
                            .replaceFirst("\\.$", "")));
  }
}
