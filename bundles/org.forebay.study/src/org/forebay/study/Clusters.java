package org.forebay.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.forebay.core.io.SettingName;
import org.forebay.extension.BrokenContributionException;
import org.forebay.extension.Catalog;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.check.Problem;

/**
 * Sets up and serves clusters, with whichever {@link ClusterEngine} is installed. {@link
 * Run#cluster} uses one.
 */
public final class Clusters {
  private Clusters() {}

  public static boolean isInstalled() {
    return !engines().entries().isEmpty();
  }

  private static Catalog<ClusterEngine> engines() {
    return Catalog.read("org.forebay.study.clusters", ClusterEngine.class);
  }

  static ClusterEngine engine() throws InvalidInputException {
    try {
      if (isInstalled()) {
        return engines().entries().get(0).create();
      }
    } catch (BrokenContributionException e) {
      throw new InvalidInputException(
          List.of(Problem.error(SettingName.CLUSTER.mention(), e.getMessage())));
    }
    throw new InvalidInputException(
        List.of(
            Problem.error(
                SettingName.CLUSTER.mention(),
                "this installation has no cluster support. Install the feature"
                    + " org.forebay.feature.cluster.")));
  }

  /** See {@link ClusterEngine#create}. */
  public static void create(Path file, List<String> addresses)
      throws IOException, InvalidInputException {
    engine().create(file, addresses);
  }

  /** Makes this process a worker until the monitor cancels. */
  public static void serve(Path file, int threads, Monitor monitor) throws InvalidInputException {
    engine()
        .serve(
            file,
            threads,
            Parts.installed(),
            ClusterEngine.Assistants.of((job, ended) -> Assignment.worker(job, threads, ended)),
            monitor::notice,
            monitor::isCancelled);
  }
}
