package org.forebay.study;

import java.io.IOException;
import java.util.Optional;
import org.forebay.report.result.Comparison;
import org.forebay.store.GapRound;

/** Where a run puts what it produces: in a results folder, or in memory. */
interface RunSink {
  /** The sink of one method. Repeated calls lead to the same results. */
  MethodSink of(String method);

  /** Takes the comparison of all the methods. */
  void compared(Comparison comparison) throws IOException;

  /** The round that an interrupted run had reached in pursuit of its gap. */
  Optional<GapRound> savedRound() throws IOException;

  void startRound(GapRound round) throws IOException;
}
