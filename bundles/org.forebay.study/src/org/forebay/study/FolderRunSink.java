package org.forebay.study;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.forebay.core.io.FolderLock;
import org.forebay.model.check.InvalidInputException;
import org.forebay.report.page.ReportPage;
import org.forebay.report.result.Comparison;
import org.forebay.store.ComparisonFile;
import org.forebay.store.GapRound;
import org.forebay.store.Json;
import org.forebay.store.ResultFolder;

/** A run's results folder, which it holds locked until it is closed. */
final class FolderRunSink implements RunSink, Closeable {
  private final RunRequest request;
  private final ResultFolder folder;
  private final FolderLock lock;

  /** Locks the folder, and deletes the results that the run replaces. */
  FolderRunSink(CheckedRequest checked) throws InvalidInputException, IOException {
    request = checked.request();
    folder = request.output().orElseThrow().folder();
    int simulations = checked.simulations();
    lock =
        checked
            .destination()
            .orElseThrow()
            .claim(
                simulations == 0
                    ? 0
                    : simulations
                        * Destination.bytesOfSimulation(request.snapshot(), request.settings()));
  }

  /** Writes the import report, the case and the record of the run. */
  void writeInputs(CheckedRequest checked, Monitor monitor) throws IOException {
    RunRequest.Output output = request.output().orElseThrow();
    if (!output.importReport().isEmpty()) {
      folder.writeImportReport(output.importReport());
    }
    // A policy that is simulated in its own folder keeps the record of its training.
    if (output.provenance().isPresent() && !checked.destination().orElseThrow().isInPlace()) {
      Optional<Path> startedFrom =
          request.goal() instanceof RunRequest.Simulate goal
              ? Optional.of(goal.policyFolder())
              : output.warmStart().map(WarmStart::folder);
      output
          .provenance()
          .get()
          .write(
              folder,
              new Provenance.Job(request.goal().command(), checked.methodIds(), startedFrom),
              request.snapshot(),
              request.settings(),
              monitor);
    }
  }

  @Override
  public MethodSink of(String method) {
    return new FolderSink(
        folder, request.folderOf(method), request.snapshot(), request.settings().tables());
  }

  @Override
  public void compared(Comparison comparison) throws IOException {
    new ComparisonFile(folder).write(comparison);
    ReportPage.write(comparison, folder.report());
  }

  @Override
  public Optional<GapRound> savedRound() throws IOException {
    try {
      return GapRound.read(folder.gapRounds());
    } catch (InvalidInputException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  @Override
  public void startRound(GapRound round) throws IOException {
    Json.write(folder.gapRounds(), round);
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
