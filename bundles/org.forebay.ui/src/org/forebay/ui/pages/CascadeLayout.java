package org.forebay.ui.pages;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.forebay.model.system.Hydro;

/** Places the plants of a cascade in rows and columns, with the water running down the page. */
final class CascadeLayout {
  /** A column may be a half, between those of the plants above. Row 0 is the last plant's. */
  record Place(double column, int row) {}

  final Map<Hydro, Place> places = new LinkedHashMap<>();

  private final List<Hydro> plants;
  private final Set<Hydro> seen = new HashSet<>();
  private int columns;

  /** The cascade that a plant belongs to. A cycle is drawn as far as it goes. */
  CascadeLayout(List<Hydro> plants, Optional<Hydro> member) {
    this.plants = plants;
    member.ifPresent(
        start -> {
          Set<Hydro> passed = new HashSet<>(Set.of(start));
          Hydro last = start;
          while (last.getDownstream() != null && passed.add(last.getDownstream())) {
            last = last.getDownstream();
          }
          place(last, 0);
        });
  }

  private double place(Hydro plant, int row) {
    seen.add(plant);
    double[] above =
        plants.stream()
            .filter(other -> other.getDownstream() == plant && !seen.contains(other))
            .toList()
            .stream()
            .mapToDouble(other -> place(other, row + 1))
            .toArray();
    double column = above.length == 0 ? columns++ : (above[0] + above[above.length - 1]) / 2;
    places.put(plant, new Place(column, row));
    return column;
  }

  int columns() {
    return columns;
  }

  int rows() {
    return places.values().stream().mapToInt(place -> place.row() + 1).max().orElse(0);
  }
}
