package org.forebay.model.check;

import static org.forebay.model.system.SystemPackage.Literals.HYDRO__DOWNSTREAM;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.forebay.model.system.Hydro;

/** Water never flows back to a plant that it has left. */
final class CascadeRule {
  private CascadeRule() {}

  static void check(Findings findings) {
    Set<Hydro> visited = new HashSet<>();
    for (Hydro start : findings.study.getSystem().getHydros()) {
      List<Hydro> path = new ArrayList<>();
      Hydro next = start;
      while (next != null && visited.add(next)) {
        path.add(next);
        next = next.getDownstream();
      }
      if (next != null && path.contains(next)) {
        String loop =
            path.subList(path.indexOf(next), path.size()).stream()
                .map(Hydro::getName)
                .collect(Collectors.joining(" → "));
        findings.error(
            next,
            HYDRO__DOWNSTREAM,
            "downstream makes a cycle: %s → %s.",
            loop,
            String.valueOf(next.getName()));
      }
    }
  }
}
