package org.forebay.format.newave.deck;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A thermal plant of adterm.dat, whose output is settled months ahead.
 *
 * @param firstMw what is ordered already, by month and block. Its months are the lead time
 */
public record GasOrder(int plant, String name, String place, List<double[]> firstMw) {
  static List<GasOrder> read(DeckFile file, int blocks) {
    Map<Integer, GasOrder> orders = new LinkedHashMap<>();
    file.skip(2)
        .until(
            "9999",
            "the plants",
            line -> {
              List<double[]> months = new ArrayList<>();
              for (int left = line.whole(22, 22, "the lag", 1, 9); left > 0; left--) {
                DeckLine row = file.next("the output that is ordered");
                if (row.has(1, 22)) {
                  throw row.fault(
                      "the plant of line "
                          + line.number()
                          + " has fewer rows of output than its lag.");
                }
                months.add(
                    IntStream.rangeClosed(1, blocks)
                        .mapToDouble(b -> row.number(12 * b + 13, 12 * b + 22, "the output"))
                        .toArray());
              }
              int plant = line.code(2, 5, "the plant");
              file.notes.keepLast(
                  orders, plant, new GasOrder(plant, line.text(8, 19), line.place(), months), line);
            });
    return List.copyOf(orders.values());
  }
}
