package org.forebay.study;

import java.io.IOException;
import java.util.Map;
import org.forebay.core.lp.Solvers;
import org.forebay.core.simulation.ResultLayout;
import org.forebay.core.simulation.Scenarios;
import org.forebay.report.result.MethodResult;
import org.forebay.report.tally.CostSample;
import org.forebay.store.CheckpointStore;
import org.forebay.store.SavedTraining;
import org.forebay.store.TrajectorySink;
import org.forebay.store.result.TrainedPolicy;

/** Where a run puts what one method produces. */
interface MethodSink {
  /** The checkpoints of a training, which resume the last training that this sink has seen. */
  CheckpointStore checkpoints(Map<String, String> identity, Solvers solvers) throws IOException;

  void trained(TrainedPolicy training) throws IOException;

  /** Takes the value that each option of the engine came to in a method's training. */
  void chose(String method, Map<String, String> choices) throws IOException;

  /** Takes the training of an earlier run, which is about to be simulated. */
  void adopt(SavedTraining saved) throws IOException;

  /** Forgets any simulation, so that only the training is left. */
  void discardSimulation(TrainedPolicy training) throws IOException;

  TrajectorySink openTables(Scenarios scenarios, ResultLayout layout) throws IOException;

  /** Takes a finished simulation. */
  void simulated(MethodResult result, CostSample sample) throws IOException;

  /** Takes the result again, after another policy has refuted its bound. */
  void revised(MethodResult result, CostSample sample) throws IOException;

  /** Keeps a stack trace. Returns a sentence that says where, after a space, or nothing. */
  String logFault(String message, Throwable fault) throws IOException;

  /**
   * Keeps an LP that no solver could solve. Returns a sentence that says where, after a space, or
   * nothing.
   */
  String saveFailedLp(String mps) throws IOException;

  /** Reads back what this sink holds now. */
  Solution.Source source();
}
