package org.forebay.sddp;

import java.util.List;
import java.util.Optional;
import org.forebay.core.graph.PolicyGraph;
import org.forebay.core.method.Method;
import org.forebay.core.method.Training;
import org.forebay.core.method.TrainingContext;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.work.Assistant;
import org.forebay.core.work.RemoteWorker;
import org.forebay.extension.Option;
import org.forebay.sddp.parts.Hybrid;
import org.forebay.sddp.training.ClusterWorker;
import org.forebay.sddp.training.Strategies;
import org.forebay.sddp.training.TrainingLoop;
import org.forebay.sddp.training.TrainingProblem;

/** A method that trains by SDDP. A subclass only says what it trains on. */
public abstract class SddpMethod implements Method {
  /** Called once for each training run, on one thread. */
  public abstract Formulation<?> formulate(TrainingContext context);

  @Override
  public final Training train(TrainingContext context) {
    return TrainingLoop.train(context, formulate(context), graph(context));
  }

  private static PolicyGraph graph(TrainingContext context) {
    Snapshot snapshot = context.snapshot();
    return Hybrid.of(snapshot, context.settings())
        .map(own -> own.graph(snapshot))
        .orElseGet(() -> PolicyGraph.of(snapshot));
  }

  @Override
  public Optional<String> refusal(TrainingContext context) {
    return Hybrid.refusal(context.snapshot(), context.settings());
  }

  @Override
  public Optional<RemoteWorker> worker(TrainingContext context) {
    return Optional.of(
        new ClusterWorker<>(TrainingProblem.of(context, formulate(context), graph(context))));
  }

  @Override
  public List<Option> sharedOptions() {
    return Strategies.options();
  }

  /**
   * The {@link #worker} as an assistant.
   *
   * @deprecated Use {@link #worker}.
   */
  @Deprecated(since = "1.2")
  @Override
  public final Optional<Assistant> assist(TrainingContext context) {
    return worker(context).map(Assistant::of);
  }
}
