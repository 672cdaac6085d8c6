package org.forebay.core.work;

import java.util.List;

/**
 * A {@link RemoteWorker}, under the name that a cluster engine's contract has for it.
 *
 * @deprecated Use {@link RemoteWorker}, and {@link #of} where this type is asked for.
 */
@Deprecated(since = "1.2")
public interface Assistant extends RemoteWorker {
  /** A worker as an assistant. */
  static Assistant of(RemoteWorker worker) {
    return new Assistant() {
      @Override
      public void learn(byte[] news) {
        worker.learn(news);
      }

      @Override
      public List<byte[]> run(List<byte[]> items) {
        return worker.run(items);
      }

      @Override
      public void close() {
        worker.close();
      }
    };
  }

  @Override
  void learn(byte[] news);

  @Override
  List<byte[]> run(List<byte[]> items);

  @Override
  void close();
}
