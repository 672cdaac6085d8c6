package org.forebay.core.policy;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.forebay.extension.Catalog;
import org.forebay.extension.Contribution;

/**
 * What is known of the cost after one node: its cuts, and any further {@linkplain ValueFunction
 * value functions}.
 */
public final class CostToGo {
  /** The kind and the section name under which the ordinary cuts travel. */
  public static final String CUTS = "cuts";

  private final Cuts cuts;

  /** By the id of their kind, in the order of the kinds' declarations. */
  private Map<String, ValueFunction> parts = Map.of();

  public CostToGo(int stateSize) {
    cuts = new Cuts(stateSize);
  }

  /** One that is a single value function, for a problem that is no part of a policy. */
  public static CostToGo of(int stateSize, ValueFunction function) {
    var costToGo = new CostToGo(stateSize);
    costToGo.parts = Map.of("", function);
    return costToGo;
  }

  /** The installed kinds of value function. */
  public static Catalog<ValueFunction.Kind> kinds() {
    return Catalog.read("org.forebay.core.valueFunctions", ValueFunction.Kind.class);
  }

  public Cuts cuts() {
    return cuts;
  }

  /** The value functions, by the id of their kind. */
  public Map<String, ValueFunction> parts() {
    return parts;
  }

  /**
   * The value function of a kind, which is added if there is none yet.
   *
   * @throws IllegalArgumentException if no bundle contributes the kind
   */
  public ValueFunction part(String kind) {
    if (!parts.containsKey(kind)) {
      Map<String, ValueFunction> all = new LinkedHashMap<>();
      for (Contribution<ValueFunction.Kind> each : kinds().entries()) {
        if (each.id().equals(kind) || parts.containsKey(each.id())) {
          all.put(
              each.id(),
              each.id().equals(kind) ? each.create().create(cuts) : parts.get(each.id()));
        }
      }
      if (!all.containsKey(kind)) {
        throw new IllegalArgumentException(
            "No installed bundle has value functions of the kind \"" + kind + "\".");
      }
      parts = Collections.unmodifiableMap(all);
    }
    return parts.get(kind);
  }

  /** Whether it says nothing about the future. */
  public boolean isEmpty() {
    return cuts.size() == 0
        && parts.values().stream().allMatch(part -> part.since(section -> 0).isEmpty());
  }

  /** The highest of all that it says at a state, or minus infinity. */
  public double at(double[] state) {
    return parts.values().stream()
        .mapToDouble(part -> part.at(state))
        .reduce(cuts.at(state), Math::max);
  }

  /** See {@link ValueFunction#revision}. */
  public int revision() {
    int sum = 0;
    for (ValueFunction part : parts.values()) {
      sum += part.revision();
    }
    return sum;
  }

  /** Takes in a section of one of its parts, or of its {@link #CUTS}. */
  public void add(String kind, Section section) {
    if (kind.equals(CUTS)) {
      section.rows().forEach(row -> cuts.add(Cut.of(row)));
    } else {
      part(kind).add(section);
    }
  }
}
