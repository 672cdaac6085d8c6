package org.forebay.model.resolve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.forebay.model.field.Field;
import org.forebay.model.field.Text;
import org.forebay.model.system.Asset;
import org.forebay.model.system.Constraint;
import org.forebay.model.system.PowerSystem;
import org.forebay.model.system.SystemFactory;
import org.forebay.model.system.Term;

/** Reads a constraint's formula: a sum of terms such as {@code 0.5 * links[N-S].flow_mw}. */
public final class FormulaReader {
  private static final String NUMBER = "(?:\\d++(?:\\.\\d*+)?|\\.\\d++)(?:[eE][+-]?\\d++)?";

  /** A name ends at the first "]." before a word, so it may have brackets and signs of its own. */
  private static final Pattern TERM =
      Pattern.compile(
          "\\s*+(?<sign>[-+−]?)\\s*+(?:(?<before>[-−]?"
              + NUMBER
              + ")\\s*+[*×]?\\s*+)?(?<table>[a-zA-Z_]\\w*+)\\[(?<name>.+?)]\\.(?<variable>\\w++)"
              + "(?:\\s*+(?<operator>[*×/])\\s*+(?<after>"
              + NUMBER
              + "))?\\s*+");

  /** The elements of each table, by their names. */
  private final Map<String, Map<String, Asset>> tables = new TreeMap<>();

  public FormulaReader(PowerSystem system) {
    for (EObject object : system.eContents()) {
      if (object instanceof Asset asset) {
        tables
            .computeIfAbsent(Field.tableOf(asset.eClass()), key -> new LinkedHashMap<>())
            .putIfAbsent(Text.tidy(Field.nameOf(asset)), asset);
      }
    }
  }

  /** A variable as a formula spells it. */
  public static String spell(String table, String name, String variable) {
    return table + "[" + name + "]." + variable;
  }

  /**
   * The terms of a constraint's formula, as objects outside the case.
   *
   * @throws IllegalArgumentException with the words that follow "formula " in a message
   */
  public List<Term> terms(Constraint constraint) {
    String formula =
        Text.tidy(Objects.toString(constraint.getFormula(), "")).replaceFirst("^=", "");
    List<Term> terms = new ArrayList<>();
    Matcher next = TERM.matcher(formula);
    for (int at = 0; at < formula.length(); at = next.end()) {
      if (!next.region(at, formula.length()).lookingAt()
          || at > 0 && next.group("sign").isEmpty()) {
        throw new IllegalArgumentException(
            "cannot be read from \"%s\" on. It must be a sum of terms such as 0.5 * links[N-S].flow_mw. Limits and constants go in min and max."
                .formatted(formula.substring(at, Math.min(formula.length(), at + 40)).strip()));
      }
      Term term = SystemFactory.eINSTANCE.createTerm();
      term.setTarget(find(Text.key(next.group("table")), Text.tidy(next.group("name"))));
      term.setVariable(Text.key(next.group("variable")));
      term.setCoefficient(coefficient(next));
      terms.add(term);
    }
    return terms;
  }

  private static double coefficient(Matcher term) {
    double before =
        Double.parseDouble(Objects.toString(term.group("before"), "1").replace('−', '-'));
    double after = Double.parseDouble(Objects.toString(term.group("after"), "1"));
    double size = "/".equals(term.group("operator")) ? before / after : before * after;
    if (!(Math.abs(size) < 1e50)) {
      throw new IllegalArgumentException("divides by zero, or has a number that is too large.");
    }
    return term.group("sign").matches("[-−]") ? -size : size;
  }

  private Asset find(String table, String name) {
    if (!tables.containsKey(table)) {
      throw new IllegalArgumentException(
          "names the table \""
              + table
              + "\", which the case does not have."
              + Text.suggestion(table, tables.keySet()));
    }
    Map<String, Asset> things = tables.get(table);
    if (things.containsKey(name)) {
      return things.get(name);
    }
    List<String> alike =
        things.keySet().stream()
            .filter(other -> Text.folded(other).equals(Text.folded(name)))
            .toList();
    if (alike.size() != 1) {
      throw new IllegalArgumentException(
          "names \""
              + name
              + "\", which is not in the "
              + table
              + " table."
              + Text.suggestion(name, things.keySet()));
    }
    return things.get(alike.get(0));
  }
}
