package org.forebay.ui.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.forebay.model.study.Study;
import org.forebay.study.Run;

/**
 * Where an editor's runs are solved, and what they save besides their results.
 *
 * @param cluster its file; empty for this machine
 */
record Placement(Optional<Path> cluster, List<String> importReport) {
  Run place(Run run, Study study) throws IOException {
    return (cluster.isPresent() ? run.cluster(cluster.get(), study) : run)
        .importReport(importReport);
  }
}
