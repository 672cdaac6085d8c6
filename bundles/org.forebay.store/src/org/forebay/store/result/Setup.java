package org.forebay.store.result;

import org.forebay.core.method.Settings;
import org.forebay.core.snapshot.Snapshot;

/** The case, solver, seed and threads of one training or simulation. */
public record Setup(String caseName, String currency, String solver, long seed, int threads) {
  public static Setup of(Snapshot snapshot, Settings settings, String solver) {
    return new Setup(
        snapshot.name(), snapshot.currency(), solver, settings.seed(), settings.threads());
  }
}
