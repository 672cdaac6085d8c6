package org.forebay.store;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.core.policy.CostToGo;
import org.forebay.inflow.Gauge;

/**
 * The layout of {@code policy.json}. What later formats added may be absent.
 *
 * @param calendar when its stages are; null in files that do not record it
 * @param currency that of its costs; null in files that do not record it
 * @param units the states of thermal units that the cuts read
 * @param assets the assets' states that the cuts read
 * @param lags the past inflows that the cuts read
 * @param checksum of the cuts and tables. A file without one is taken as it is
 * @param apart present if the stages have their rows in the {@link CutFile}
 */
@JsonInclude(JsonInclude.Include.NON_DEFAULT)
record PolicyContent(
    int format,
    @JsonSetter(nulls = Nulls.FAIL) @JsonInclude String method,
    @JsonProperty("case") @JsonSetter(nulls = Nulls.FAIL) @JsonInclude String caseName,
    @JsonSetter(nulls = Nulls.FAIL) String fingerprint,
    @Nullable Calendar calendar,
    @Nullable String currency,
    @JsonSetter(nulls = Nulls.FAIL, contentNulls = Nulls.FAIL) @JsonInclude List<Feature> features,
    @JsonSetter(nulls = Nulls.AS_EMPTY, contentNulls = Nulls.FAIL) List<Unit> units,
    @JsonSetter(nulls = Nulls.AS_EMPTY, contentNulls = Nulls.FAIL)
        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        List<AssetState> assets,
    @JsonSetter(nulls = Nulls.AS_EMPTY, contentNulls = Nulls.FAIL) List<Lag> lags,
    @JsonSetter(nulls = Nulls.FAIL, contentNulls = Nulls.FAIL) List<StageCost> stages,
    @Nullable Long checksum,
    @Nullable Apart apart) {
  /** The name of the {@link CutFile} and its number of rows, for whoever reads the JSON. */
  record Apart(String file, long rows) {}

  /** The same with other stages. Only the latest format has rows apart. */
  PolicyContent with(List<StageCost> others, @Nullable Apart rows) {
    return new PolicyContent(
        PolicyFile.FORMAT,
        method,
        caseName,
        fingerprint,
        calendar,
        currency,
        features,
        units,
        assets,
        lags,
        others,
        checksum,
        rows);
  }

  /** That of the numbers of some stages. */
  static long checksumOf(List<StageCost> stages) {
    var sum = new CRC32C();
    stages.stream()
        .flatMap(
            stage -> {
              Table table = stage.table();
              ByOpening apart = stage.byOpening();
              return Stream.of(
                      table == null ? stage.cuts().stream() : Stream.of(table.values()),
                      apart == null
                          ? Stream.<double[]>empty()
                          : Stream.concat(Stream.of(apart.probabilities()), apart.cuts().stream()),
                      stage.valueFunctions().stream().flatMap(section -> section.rows().stream()))
                  .flatMap(rows -> rows);
            })
        .forEach(
            numbers -> {
              ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * numbers.length);
              for (double number : numbers) {
                bytes.putDouble(number + 0.0);
              }
              sum.update(bytes.array());
            });
    return sum.getValue();
  }

  /** The first day, and a stage's length, as ISO 8601 writes them. */
  record Calendar(
      @JsonSetter(nulls = Nulls.FAIL) String start,
      @JsonSetter(nulls = Nulls.FAIL) String step,
      boolean dated) {}

  record Feature(
      @JsonSetter(nulls = Nulls.FAIL) String hydro,
      @JsonSetter(nulls = Nulls.FAIL) double[] volumesHm3,
      @JsonSetter(nulls = Nulls.FAIL) double[] values) {}

  record Unit(
      @JsonSetter(nulls = Nulls.FAIL) String thermal,
      @JsonSetter(nulls = Nulls.FAIL) String state,
      int stages) {}

  record AssetState(
      @JsonSetter(nulls = Nulls.FAIL) String table,
      @JsonSetter(nulls = Nulls.FAIL) String name,
      @JsonSetter(nulls = Nulls.FAIL) String variable) {}

  /**
   * An entry of the past inflows.
   *
   * @param upstreamShare see {@link Gauge.Station}. Without it or a basin, the entry is a natural
   *     flow
   */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  record Lag(
      @JsonSetter(nulls = Nulls.FAIL) String hydro,
      int lag,
      @Nullable Double upstreamShare,
      @Nullable Basin basin) {}

  /** See {@link Gauge.Basin}. The weights are those of the named plants. */
  record Basin(
      @JsonSetter(nulls = Nulls.FAIL) String name,
      @JsonSetter(nulls = Nulls.FAIL, contentNulls = Nulls.FAIL) List<String> hydros,
      @JsonSetter(nulls = Nulls.FAIL) double[] weights,
      @JsonSetter(nulls = Nulls.FAIL) double[] meansMw,
      double weightOfLatest) {}

  /**
   * Each cut is its intercept, then a slope for each feature, unit, asset, lag and bend.
   *
   * @param floor what the future cost is above, whatever the cuts say
   * @param meanPast the mean of each lag after this stage
   */
  record StageCost(
      int stage,
      @JsonInclude(JsonInclude.Include.NON_DEFAULT) double floor,
      @JsonSetter(nulls = Nulls.AS_EMPTY, contentNulls = Nulls.FAIL)
          @JsonInclude(JsonInclude.Include.NON_EMPTY)
          List<Double> meanPast,
      @JsonSetter(nulls = Nulls.AS_EMPTY, contentNulls = Nulls.FAIL)
          @JsonInclude(JsonInclude.Include.NON_EMPTY)
          List<Breakpoint> bends,
      @JsonSetter(nulls = Nulls.FAIL, contentNulls = Nulls.FAIL) List<double[]> cuts,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Table table,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable ByOpening byOpening,
      @JsonSetter(nulls = Nulls.AS_EMPTY, contentNulls = Nulls.FAIL)
          @JsonInclude(JsonInclude.Include.NON_EMPTY)
          List<NamedSection> valueFunctions) {
    /** Its ordinary cuts, its multicuts and its other value functions: all that can be large. */
    List<NamedSection> bulk() {
      ByOpening apart = byOpening;
      return Stream.of(
              Stream.of(new NamedSection(CostToGo.CUTS, CostToGo.CUTS, cuts.size(), cuts)),
              apart == null
                  ? Stream.<NamedSection>empty()
                  : Stream.of(
                      new NamedSection(
                          SavedCostToGo.MULTICUT, CostToGo.CUTS, apart.states(), apart.cuts())),
              valueFunctions.stream())
          .flatMap(sections -> sections)
          .toList();
    }

    /** The same with another {@link #bulk}. */
    StageCost withBulk(List<NamedSection> bulk) {
      Function<String, List<double[]>> rows =
          kind ->
              bulk.stream()
                  .filter(own -> own.kind().equals(kind))
                  .flatMap(own -> own.rows().stream())
                  .toList();
      ByOpening apart = byOpening;
      return new StageCost(
          stage,
          floor,
          meanPast,
          bends,
          rows.apply(CostToGo.CUTS),
          table,
          apart == null
              ? null
              : new ByOpening(
                  apart.states(), apart.probabilities(), rows.apply(SavedCostToGo.MULTICUT)),
          bulk.stream()
              .filter(own -> !List.of(CostToGo.CUTS, SavedCostToGo.MULTICUT).contains(own.kind()))
              .toList());
    }
  }

  /** A volume at which the cuts may change their slope in a feature. */
  record Breakpoint(int feature, double volumeHm3) {}

  /** A section of a value function whose kind has no key of its own in the file. */
  record NamedSection(
      @JsonSetter(nulls = Nulls.FAIL) String kind,
      @JsonSetter(nulls = Nulls.FAIL) String name,
      int end,
      @JsonSetter(nulls = Nulls.FAIL, contentNulls = Nulls.FAIL) List<double[]> rows) {}

  /**
   * Straight cuts under each opening of the next stage.
   *
   * @param states how many training has cut at, of which these are the latest
   * @param cuts state by state, one for each opening
   */
  record ByOpening(
      int states,
      @JsonSetter(nulls = Nulls.FAIL) double[] probabilities,
      @JsonSetter(nulls = Nulls.FAIL, contentNulls = Nulls.FAIL) List<double[]> cuts) {}

  record Table(
      @JsonSetter(nulls = Nulls.FAIL, contentNulls = Nulls.FAIL) List<double[]> axes,
      @JsonSetter(nulls = Nulls.FAIL) double[] values) {}
}
