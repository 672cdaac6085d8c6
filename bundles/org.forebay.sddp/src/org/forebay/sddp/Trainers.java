package org.forebay.sddp;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.forebay.core.io.Serial;
import org.forebay.core.method.TrainingContext;
import org.forebay.core.policy.OpeningCuts;
import org.forebay.core.policy.Policy;
import org.forebay.core.policy.PolicyUpdate;
import org.forebay.core.stage.Hydraulics;
import org.forebay.core.stage.Scales;
import org.forebay.core.work.RemotePool;
import org.forebay.core.work.RemoteWorker;
import org.forebay.core.work.Workers;

/** Whoever does the items: this machine's threads, or a cluster's workers. */
final class Trainers<H extends Hydraulics> implements AutoCloseable {
  /**
   * The cuts and bends that workers do not have yet. The first news also has the paths that the
   * model is fitted to, if any.
   */
  private record News(
      List<PolicyUpdate> stages, List<OpeningCuts.Update> byOpening, List<Visit> fit)
      implements Serializable {}

  private final Policy policy;
  private final BooleanSupplier stopped;
  private final Workers<Trainer<H>> threads;
  private final Optional<RemotePool> pool;
  private PolicyUpdate.Mark told;
  private int[] toldByOpening;
  private List<Visit> untoldFit;
  private boolean closed;

  /** Items throw {@link CancellationException} once {@code stopped} holds. */
  Trainers(
      TrainingContext context,
      Formulation<H> formulation,
      List<Visit> fit,
      Policy policy,
      BooleanSupplier stopped) {
    this.untoldFit = fit;
    this.policy = policy;
    this.stopped = stopped;
    var scales = new Scales(context.snapshot());
    pool = context.pool().map(RemotePool.Source::open);
    threads =
        new Workers<>(
            pool.isPresent() ? 1 : context.settings().threads(),
            () -> new Trainer<>(context, formulation, policy, scales, stopped),
            Trainer::close);
    told = PolicyUpdate.Mark.start(policy);
    toldByOpening = new int[policy.stages().size()];
  }

  /** A worker's side: its own copy of the policy, which grows by the news. */
  static <H extends Hydraulics> RemoteWorker worker(
      TrainingContext context, Function<List<Visit>, Formulation<H>> models, Policy policy) {
    Function<List<Visit>, Trainers<H>> start =
        fit -> {
          var trainers =
              new Trainers<>(context, models.apply(fit), fit, policy, context.cancelled());
          // Building the stages may take solves, which are then not counted as any item's.
          trainers.isConvex();
          return trainers;
        };
    return new RemoteWorker() {
      private Trainers<H> own = start.apply(List.of());

      @Override
      public void learn(byte[] bytes) {
        News news = Serial.read(bytes, News.class);
        if (!news.fit().isEmpty()) {
          own.close();
          own = start.apply(news.fit());
        }
        news.stages().forEach(update -> update.addTo(policy));
        OpeningCuts.addTo(policy, news.byOpening());
      }

      @Override
      public List<byte[]> run(List<byte[]> items) {
        return own.threads.map(
            items.size(),
            (trainer, k) -> Serial.write(trainer.run(Serial.read(items.get(k), Item.class))));
      }

      @Override
      public void close() {
        own.close();
      }
    };
  }

  /** Whether every stage is a linear programme, so that the bound must reach the forward cost. */
  boolean isConvex() {
    return threads.map(policy.stages().size(), Trainer::isConvex).stream()
        .allMatch(Boolean::booleanValue);
  }

  List<Item.Result> run(List<? extends Item> items) {
    if (pool.isEmpty()) {
      return threads.map(items.size(), (trainer, k) -> trainer.run(items.get(k)));
    }
    PolicyUpdate.Mark now = PolicyUpdate.Mark.of(policy);
    List<PolicyUpdate> news = PolicyUpdate.between(policy, told, now);
    told = now;
    List<OpeningCuts.Update> byOpening = OpeningCuts.since(policy, toldByOpening);
    toldByOpening = OpeningCuts.counts(policy);
    if (!news.isEmpty() || !byOpening.isEmpty() || !untoldFit.isEmpty()) {
      pool.get().tell(Serial.write(new News(news, byOpening, untoldFit)));
      untoldFit = List.of();
    }
    return pool
        .get()
        .map(items.parallelStream().map(Serial::write).toList(), stopped)
        .parallelStream()
        .map(result -> Serial.read(result, Item.Result.class))
        .toList();
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      threads.close();
      pool.ifPresent(RemotePool::close);
    }
  }
}
