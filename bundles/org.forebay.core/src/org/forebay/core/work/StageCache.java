package org.forebay.core.work;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** One worker's model of each stage, built on first use. */
public final class StageCache<M> {
  private final IntFunction<M> builder;
  private final Map<Integer, M> models = new HashMap<>();

  public StageCache(IntFunction<M> builder) {
    this.builder = builder;
  }

  public M get(int stage) {
    return models.computeIfAbsent(stage, builder::apply);
  }

  public void forEach(Consumer<M> action) {
    models.values().forEach(action);
  }
}
