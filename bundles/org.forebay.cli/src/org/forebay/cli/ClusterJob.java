package org.forebay.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.forebay.core.method.Settings;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.check.Problem;
import org.forebay.study.Clusters;

/** The commands that set up and serve a cluster. */
record ClusterJob(Arguments arguments, List<Problem> problems, Terminal terminal) {
  int create() throws InvalidInputException, IOException {
    Optional<Path> file = arguments.path(0);
    List<String> addresses = arguments.names(Flag.ADDRESSES);
    InvalidInputException.check(problems);
    Clusters.create(file.orElseThrow(), addresses);
    terminal
        .out()
        .printf(
            "Wrote %s and its key beside it. Whoever has both can join the cluster, so keep them"
                + " private.%nStart a worker with: forebay worker --cluster %s%n",
            file.get(), file.get());
    return Cli.DONE;
  }

  int serve() throws InvalidInputException {
    Optional<Path> file = arguments.path(Flag.CLUSTER);
    Settings settings = arguments.over(Settings.defaults());
    if (!arguments.has(Flag.CLUSTER)) {
      problems.add(Problem.error("--cluster", "worker needs the cluster's file."));
    }
    InvalidInputException.check(problems);
    try (var progress = new Progress(terminal, settings)) {
      Clusters.serve(file.orElseThrow(), settings.threads(), progress);
    }
    return Cli.INTERRUPTED;
  }
}
