package org.forebay.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import org.forebay.core.policy.InflowLag;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.inflow.Gauge;

/** The past inflows of a policy's state as {@code policy.json} holds them, by the plants' names. */
final class SavedLags {
  private SavedLags() {}

  static boolean isNaturalFlow(InflowLag lag) {
    return lag.equals(new InflowLag(lag.hydro(), lag.lag()));
  }

  static PolicyContent.Lag of(InflowLag lag, Snapshot snapshot) {
    String name = snapshot.hydros().get(lag.hydro()).name();
    if (lag.gauge() instanceof Gauge.Basin basin) {
      List<HydroPlant> plants =
          snapshot.hydros().stream()
              .filter(plant -> basin.weights().get(plant.index()) != 0)
              .toList();
      return new PolicyContent.Lag(
          name,
          lag.lag(),
          null,
          new PolicyContent.Basin(
              basin.name(),
              plants.stream().map(HydroPlant::name).toList(),
              plants.stream().mapToDouble(plant -> basin.weights().get(plant.index())).toArray(),
              basin.meansMw().stream().mapToDouble(Double::doubleValue).toArray(),
              basin.weightOfLatest()));
    }
    return new PolicyContent.Lag(
        name,
        lag.lag(),
        isNaturalFlow(lag) ? null : Double.valueOf(((Gauge.Station) lag.gauge()).upstreamShare()),
        null);
  }

  /** Reads them for a case, and adds to the faults whatever does not fit it. */
  static List<InflowLag> read(
      List<PolicyContent.Lag> saved, Snapshot snapshot, List<String> faults) {
    List<String> names = snapshot.hydros().stream().map(HydroPlant::name).toList();
    ToIntFunction<String> index =
        name -> {
          if (!names.contains(name)) {
            faults.add(
                "the policy reads the inflows of \"" + name + "\", which the case does not have.");
          }
          return Math.max(0, names.indexOf(name));
        };
    List<InflowLag> lags = new ArrayList<>();
    for (PolicyContent.Lag lag : saved) {
      int hydro = index.applyAsInt(lag.hydro());
      PolicyContent.Basin basin = lag.basin();
      Double share = lag.upstreamShare();
      if (basin != null && !isSound(basin) || share != null && !(share >= 0 && share <= 1)) {
        faults.add(
            "the file is damaged: the weights of the inflows of \""
                + lag.hydro()
                + "\" are not sound.");
        continue;
      }
      Gauge gauge =
          basin == null
              ? new Gauge.Station(hydro, share == null ? 1 : share)
              : gauge(basin, hydro, names.size(), index);
      Optional<InflowLag> before =
          lags.isEmpty() ? Optional.empty() : Optional.of(lags.get(lags.size() - 1));
      if (names.contains(lag.hydro())
          && lag.lag()
              != 1
                  + before
                      .filter(other -> other.gauge().equals(gauge))
                      .map(InflowLag::lag)
                      .orElse(0)) {
        faults.add(
            "the file is damaged: the lags of \"" + lag.hydro() + "\" do not count up from 1.");
      }
      lags.add(new InflowLag(hydro, lag.lag(), gauge));
    }
    return lags;
  }

  private static boolean isSound(PolicyContent.Basin basin) {
    return basin.weights().length == basin.hydros().size()
        && basin.meansMw().length > 0
        && DoubleStream.concat(DoubleStream.of(basin.weights()), DoubleStream.of(basin.meansMw()))
            .allMatch(Double::isFinite)
        && basin.weightOfLatest() > 0
        && basin.weightOfLatest() <= 1;
  }

  private static Gauge gauge(
      PolicyContent.Basin basin, int hydro, int plants, ToIntFunction<String> index) {
    double[] weights = new double[Math.max(1, plants)];
    for (int k = 0; k < basin.weights().length; k++) {
      weights[index.applyAsInt(basin.hydros().get(k))] = basin.weights()[k];
    }
    return new Gauge.Basin(
        basin.name(),
        hydro,
        DoubleStream.of(weights).boxed().toList(),
        DoubleStream.of(basin.meansMw()).boxed().toList(),
        basin.weightOfLatest());
  }
}
