package org.forebay.core.work;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The calling thread and some helpers. Each has its own context, which it creates, uses and closes
 * itself, as native solvers require.
 */
public final class Workers<C> implements AutoCloseable {
  /** One work item. It must not depend on what its context did before. */
  public interface Item<C, R> {
    R run(C context, int index);
  }

  /** Waking a sleeping thread takes about as long as a stage's items, so a thread first spins. */
  private static final long SPIN_NANOS = 3_000_000;

  private final boolean spins;
  private final C own;
  private final Consumer<C> closer;
  private final Phaser barrier;
  private final List<Thread> helpers = new ArrayList<>();
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  // The barrier publishes these.
  private ObjIntConsumer<C> task = (context, index) -> {};
  private int count;

  /** Creating a context must not fail; let it build what it needs on first use. */
  public Workers(int threads, Supplier<C> contexts, Consumer<C> closer) {
    this.own = contexts.get();
    this.closer = closer;
    this.spins = threads <= Runtime.getRuntime().availableProcessors();
    this.barrier = new Phaser(threads);
    for (int k = 1; k < threads; k++) {
      var helper = new Thread(() -> help(contexts.get()), "Forebay worker " + k);
      helper.setDaemon(true);
      helpers.add(helper);
      helper.start();
    }
  }

  private void help(C context) {
    while (meet()) {
      drain(context);
      meet();
    }
    closer.accept(context);
  }

  /** Waits for all threads. Returns false once the workers are closed. */
  private boolean meet() {
    int phase = barrier.arrive();
    long end = System.nanoTime() + SPIN_NANOS;
    while (spins && phase >= 0 && barrier.getPhase() == phase && System.nanoTime() < end) {
      // Yielding leaves the core to the JIT and the garbage collector, if they want it.
      Thread.yield();
    }
    return barrier.awaitAdvance(phase) >= 0;
  }

  private void drain(C context) {
    for (int index = next.getAndIncrement();
        index < count && failure.get() == null;
        index = next.getAndIncrement()) {
      try {
        task.accept(context, index);
      } catch (RuntimeException | Error e) {
        failure.compareAndSet(null, e);
      }
    }
  }

  /** Runs the items and returns their results in order. The first failure is thrown here. */
  public <R> List<R> map(int itemCount, Item<C, R> item) {
    var results = new AtomicReferenceArray<R>(itemCount);
    task = (context, index) -> results.set(index, item.run(context, index));
    count = itemCount;
    next.set(0);
    if (itemCount > 1) {
      meet();
    }
    drain(own);
    if (itemCount > 1) {
      meet();
    }
    Throwable thrown = failure.getAndSet(null);
    if (thrown instanceof RuntimeException e) {
      throw e;
    }
    if (thrown instanceof Error e) {
      throw e;
    }
    return IntStream.range(0, itemCount).mapToObj(results::get).toList();
  }

  @Override
  public void close() {
    barrier.forceTermination();
    closer.accept(own);
    try {
      for (Thread helper : helpers) {
        helper.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
