package org.forebay.study;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.forebay.report.result.Comparison;
import org.forebay.store.GapRound;

/** The sink of a run that writes no file. */
final class MemoryRunSink implements RunSink {
  private final Map<String, MethodSink> methods = new HashMap<>();

  @Override
  public MethodSink of(String method) {
    return methods.computeIfAbsent(method, id -> new MemorySink());
  }

  @Override
  public void compared(Comparison comparison) {}

  @Override
  public Optional<GapRound> savedRound() {
    return Optional.empty();
  }

  @Override
  public void startRound(GapRound round) {}
}
