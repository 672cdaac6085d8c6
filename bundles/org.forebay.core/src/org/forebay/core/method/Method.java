package org.forebay.core.method;

import java.util.List;
import java.util.Optional;
import org.forebay.core.work.Assistant;
import org.forebay.core.work.RemoteWorker;
import org.forebay.extension.Option;

/**
 * A way to train a policy, contributed to {@code org.forebay.core.methods}. One that is a kind of
 * SDDP extends {@code org.forebay.sddp.SddpMethod}.
 */
public interface Method {
  /** Trains. When cancelled, it returns the policy that it has so far. */
  Training train(TrainingContext context);

  /**
   * Why the method cannot train on a case with its options, if it cannot. It must answer at once.
   */
  default Optional<String> refusal(TrainingContext context) {
    return Optional.empty();
  }

  /**
   * The options that it takes besides those of its declaration, such as those that all SDDP methods
   * share.
   */
  default List<Option> sharedOptions() {
    return List.of();
  }

  /**
   * What a cluster's worker does for this method, if {@link #train} hands items to {@link
   * TrainingContext#pool}.
   */
  default Optional<RemoteWorker> worker(TrainingContext context) {
    return assist(context).map(RemoteWorker.class::cast);
  }

  /**
   * What a cluster's worker does for this method.
   *
   * @deprecated Override {@link #worker}.
   */
  @Deprecated(since = "1.2")
  default Optional<Assistant> assist(TrainingContext context) {
    return Optional.empty();
  }
}
