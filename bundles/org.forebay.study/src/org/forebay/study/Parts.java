package org.forebay.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.inflow.Openings;
import org.forebay.model.field.Field;
import org.forebay.model.study.Study;
import org.forebay.solver.Solver;
import org.forebay.solver.choice.SolverChoice;
import org.osgi.framework.FrameworkUtil;

/** The installed code that results depend on, by name and version. */
final class Parts {
  private Parts() {}

  /** The versions of every method, solver and asset that is installed here. */
  static ClusterEngine.Installed installed() {
    return needed(
        Installation.workingMethods(fault -> {}),
        SolverChoice.AUTO,
        Installation.assetTypes().stream().map(Field::tableOf).toList());
  }

  /**
   * The versions that a worker needs for a job with these methods, this solver setting and these
   * tables of assets.
   */
  static ClusterEngine.Installed needed(List<String> methods, String solver, List<String> tables) {
    Map<String, String> parts = new TreeMap<>();
    Stream.of(Parts.class, Snapshot.class, Study.class, Openings.class, Solver.class)
        .forEach(type -> add(parts, type));
    for (String table : tables) {
      parts.put(
          "the asset " + table,
          version(Installation.assets().find(table).orElseThrow().create().getClass()));
    }
    for (String id : methods) {
      Class<?> type = Installation.methods().find(id).orElseThrow().create().getClass();
      parts.put("the method " + id, version(type));
      // The bundle of the training loop is known only as that of a superclass.
      for (Class<?> above = type.getSuperclass();
          above != Object.class;
          above = above.getSuperclass()) {
        add(parts, above);
      }
    }
    SolverChoice.of(solver)
        .backends()
        .forEach(
            backend ->
                parts.put("the solver " + backend.id(), version(backend.solver().getClass())));
    return new ClusterEngine.Installed(parts);
  }

  private static void add(Map<String, String> parts, Class<?> type) {
    Optional.ofNullable(FrameworkUtil.getBundle(type))
        .ifPresent(bundle -> parts.put("the bundle " + bundle.getSymbolicName(), version(type)));
  }

  private static String version(Class<?> type) {
    return Optional.ofNullable(FrameworkUtil.getBundle(type))
        .map(bundle -> bundle.getVersion().toString())
        .orElse("unknown");
  }
}
