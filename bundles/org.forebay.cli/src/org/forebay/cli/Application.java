package org.forebay.cli;

import static java.util.Objects.requireNonNull;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.extension.dropins.Dropins;

/** The Equinox application. Its result is the exit status. */
public final class Application implements IApplication {
  /** Set by the start script where standard error is a terminal, which Java 17 cannot tell. */
  private static final String TERMINAL = "forebay.terminal";

  private static final int SECONDS_TO_SAVE = 60;

  private final AtomicBoolean interrupted = new AtomicBoolean();

  @Override
  public Object start(@Nullable IApplicationContext context) {
    String[] arguments =
        (String[]) requireNonNull(context).getArguments().get(IApplicationContext.APPLICATION_ARGS);
    var finished = new CountDownLatch(1);
    // Ctrl-C starts the JVM's shutdown. The hook holds that up until the policy so far is saved.
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  interrupted.set(true);
                  try {
                    finished.await(SECONDS_TO_SAVE, TimeUnit.SECONDS);
                  } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                  }
                }));
    // Without this, the launcher adds its own message to every status but 0.
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    try {
      PrintStream err = stream(FileDescriptor.err);
      Dropins.install().forEach(fault -> err.println("warning: " + fault));
      return new Cli(
              new Terminal(
                  stream(FileDescriptor.out), err, Boolean.getBoolean(TERMINAL), interrupted::get))
          .execute(arguments);
    } finally {
      finished.countDown();
    }
  }

  private static PrintStream stream(FileDescriptor descriptor) {
    return new PrintStream(new FileOutputStream(descriptor), true, StandardCharsets.UTF_8);
  }

  @Override
  public void stop() {
    interrupted.set(true);
  }
}
