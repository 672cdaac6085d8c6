package org.forebay.core.work;

import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * A {@link RemotePool}, under the name that a cluster engine's contract has for it.
 *
 * @deprecated Use {@link RemotePool}, and {@link #of} where this type is asked for.
 */
@Deprecated(since = "1.2")
public interface Crew extends RemotePool {
  /** Starts a crew when a job first needs one. */
  interface Source {
    Crew open();
  }

  /** A pool as a crew. */
  static Crew of(RemotePool pool) {
    return new Crew() {
      @Override
      public void tell(byte[] news) {
        pool.tell(news);
      }

      @Override
      public List<byte[]> map(List<byte[]> items, BooleanSupplier stopped) {
        return pool.map(items, stopped);
      }

      @Override
      public int threads() {
        return pool.threads();
      }

      @Override
      public void close() {
        pool.close();
      }
    };
  }

  @Override
  void tell(byte[] news);

  @Override
  List<byte[]> map(List<byte[]> items, BooleanSupplier stopped);

  @Override
  int threads();

  @Override
  void close();
}
