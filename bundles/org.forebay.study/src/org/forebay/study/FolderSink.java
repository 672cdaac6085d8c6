package org.forebay.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.forebay.core.io.ErrorLog;
import org.forebay.core.lp.Solvers;
import org.forebay.core.method.TableFormat;
import org.forebay.core.policy.Policy;
import org.forebay.core.simulation.ResultLayout;
import org.forebay.core.simulation.Scenarios;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.model.check.InvalidInputException;
import org.forebay.report.page.ReportPage;
import org.forebay.report.query.ParquetTables;
import org.forebay.report.result.MethodResult;
import org.forebay.report.result.TrainingResult;
import org.forebay.report.tally.CostSample;
import org.forebay.store.CheckpointFile;
import org.forebay.store.CheckpointStore;
import org.forebay.store.MethodFiles;
import org.forebay.store.PolicyFile;
import org.forebay.store.ResultFolder;
import org.forebay.store.SavedTraining;
import org.forebay.store.ScenarioCosts;
import org.forebay.store.TrajectorySink;
import org.forebay.store.result.Summaries;
import org.forebay.store.result.TrainedPolicy;

/**
 * Writes one method's results to its folder, and reads them back from there.
 *
 * @param run the folder of the whole run, which is the method's own unless several are compared
 */
record FolderSink(ResultFolder run, ResultFolder folder, Snapshot snapshot, TableFormat format)
    implements MethodSink, Solution.Source {
  @Override
  public CheckpointStore checkpoints(Map<String, String> identity, Solvers solvers)
      throws IOException {
    return new CheckpointFile(folder.checkpoint(), identity, solvers);
  }

  @Override
  public void trained(TrainedPolicy training) throws IOException {
    PolicyFile.write(folder.policy(), snapshot, training.method(), training.policy());
    new MethodFiles(folder).writeTraining(training);
    new MethodFiles(folder).writeSummary(Summaries.of(training));
  }

  @Override
  public void chose(String method, Map<String, String> choices) throws IOException {
    if (choices.isEmpty() || !run.hasRecord()) {
      return;
    }
    try {
      run.writeRecord(run.readRecord().withChoices(method, choices));
    } catch (InvalidInputException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  @Override
  public void adopt(SavedTraining saved) throws IOException {
    saved.copyTo(folder);
  }

  @Override
  public void discardSimulation(TrainedPolicy training) throws IOException {
    folder.delete(folder.simulationFiles());
    new MethodFiles(folder).writeSummary(Summaries.of(training));
  }

  @Override
  public TrajectorySink openTables(Scenarios scenarios, ResultLayout layout) throws IOException {
    return folder.openSimulation(
        scenarios,
        layout,
        format == TableFormat.PARQUET ? Optional.of(new ParquetTables()) : Optional.empty());
  }

  @Override
  public void simulated(MethodResult result, CostSample sample) throws IOException {
    ScenarioCosts.write(folder.scenarioCosts(), sample.costs(), sample.controlledCosts());
    new MethodFiles(folder).writeStatistics(result.statistics());
    revised(result, sample);
  }

  @Override
  public void revised(MethodResult result, CostSample sample) throws IOException {
    new MethodFiles(folder).writeSummary(result.summary());
    ReportPage.write(CostSample.compare(List.of(result), List.of(sample)), folder.report());
  }

  @Override
  public String logFault(String message, Throwable fault) throws IOException {
    Files.createDirectories(folder.path());
    return ErrorLog.append(folder.errorLog(), message, fault);
  }

  @Override
  public String saveFailedLp(String mps) throws IOException {
    return " The problem is in " + folder.writeFailure(mps) + ".";
  }

  @Override
  public Solution.Source source() {
    return this;
  }

  @Override
  public Policy policy() throws InvalidInputException {
    return PolicyFile.read(folder.policy(), snapshot).policy();
  }

  @Override
  public TrainingResult training() throws InvalidInputException {
    return MethodTrainer.read(folder, snapshot).training();
  }

  @Override
  public void readTable(String table, BiConsumer<List<String>, List<String>> sink)
      throws InvalidInputException {
    Path file = folder.tableFile(table);
    if (file.toString().endsWith(".parquet")) {
      ParquetTables.read(file, sink);
    } else {
      folder.readCsvTable(table, sink);
    }
  }
}
