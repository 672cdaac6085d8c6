package org.forebay.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.forebay.core.policy.Policy;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.field.Text;
import org.forebay.report.result.BoundCaveat;
import org.forebay.report.result.TrainingResult;

/**
 * One method's policy and dispatch. If the run has a folder, they stay there until they are asked
 * for.
 */
public final class Solution {
  /**
   * One row of a result table. Scenarios and stages count from 1.
   *
   * @param block empty for a row of the whole stage
   * @param name that of the row's element; empty in the table {@code costs}
   * @param values by variable, such as {@code volume_hm3}. Columns of text are left out
   */
  public record Row(
      int scenario, int stage, Optional<String> block, String name, Map<String, Double> values) {
    /** The value of a variable that the row has. */
    public double value(String variable) {
      if (!values.containsKey(variable)) {
        throw new IllegalArgumentException(
            "There is no variable " + variable + "." + Text.suggestion(variable, values.keySet()));
      }
      return values.get(variable);
    }
  }

  /** Where a solution is kept. */
  interface Source {
    Policy policy() throws InvalidInputException;

    TrainingResult training() throws InvalidInputException;

    /** Hands the header and the cells of each row of a result table to a consumer. */
    void readTable(String table, BiConsumer<List<String>, List<String>> sink)
        throws InvalidInputException;
  }

  private final String method;
  private final Set<BoundCaveat> boundCaveats;
  private final Source source;

  Solution(String method, Set<BoundCaveat> boundCaveats, Source source) {
    this.method = method;
    this.boundCaveats = boundCaveats;
    this.source = source;
  }

  public String method() {
    return method;
  }

  /** The cuts of each stage. {@link Policy#layout} says what each slope is for. */
  public Policy policy() throws InvalidInputException {
    return source.policy();
  }

  /** The policy with its bound, its log and the verdict on its convergence. */
  public TrainingResult training() throws InvalidInputException {
    return source.training();
  }

  /**
   * Why the lower bound may not apply to this run's simulated cost: the training's caveats, and any
   * that the simulation adds.
   */
  public Set<BoundCaveat> boundCaveats() {
    return boundCaveats;
  }

  /**
   * Hands on each simulated row of a result table, such as {@code hydros}, without holding them
   * all.
   *
   * @throws InvalidInputException if the policy was not simulated, or there is no such table
   */
  public void dispatch(String table, Consumer<Row> sink) throws InvalidInputException {
    Set<String> words = Set.of("from", "to", "kind", "opening", "year");
    source.readTable(
        table,
        (header, cells) -> {
          int next = 2;
          Optional<String> block =
              header.get(next).equals("block")
                  ? Optional.of(cells.get(next++)).filter(name -> !name.isEmpty())
                  : Optional.empty();
          String name = table.equals("costs") ? "" : cells.get(next++);
          Map<String, Double> values = new LinkedHashMap<>();
          for (int k = next; k < header.size(); k++) {
            if (!words.contains(header.get(k)) && Text.isNumber(cells.get(k))) {
              values.put(header.get(k), Double.valueOf(cells.get(k)));
            }
          }
          sink.accept(
              new Row(
                  Integer.parseInt(cells.get(0)),
                  Integer.parseInt(cells.get(1)),
                  block,
                  name,
                  Collections.unmodifiableMap(values)));
        });
  }

  /** All the simulated rows of a result table. */
  public List<Row> dispatch(String table) throws InvalidInputException {
    List<Row> rows = new ArrayList<>();
    dispatch(table, rows::add);
    return rows;
  }
}
