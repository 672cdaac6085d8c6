package org.forebay.ui.widgets;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.forebay.core.io.FileFaults;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.check.Problem;

/** Does slow work off the display's thread. Only the answer to the latest question arrives. */
public final class Background {
  public static final String JOB_FAMILY = "org.forebay.ui.queries";

  /** Work that touches neither a widget nor the edited case. */
  public interface Question<T> {
    T answer() throws InvalidInputException, IOException;
  }

  private final Control owner;
  private final Consumer<String> failure;
  private final AtomicInteger latest = new AtomicInteger();
  private volatile int running;

  /** The consumer shows why a question has no answer. */
  public Background(Control owner, Consumer<String> failure) {
    this.owner = owner;
    this.failure = failure;
    owner.addDisposeListener(event -> drop());
  }

  /** Gives up the question that is under way. */
  public void drop() {
    latest.incrementAndGet();
  }

  /** For the question that is under way, whether it may give up by being cancelled. */
  public boolean isOutdated() {
    return running != latest.get();
  }

  public <T> void ask(String title, Question<T> question, Consumer<T> shower) {
    int own = latest.incrementAndGet();
    Display display = owner.getDisplay();
    new Job("Forebay: " + title) {
      @Override
      protected IStatus run(@Nullable IProgressMonitor monitor) {
        // One at a time, so that questions that are already outdated take no memory.
        synchronized (latest) {
          if (own == latest.get()) {
            running = own;
            Runnable result = attempt(question, shower);
            if (!display.isDisposed()) {
              display.asyncExec(
                  () -> {
                    if (own == latest.get()) {
                      result.run();
                    }
                  });
            }
          }
        }
        return Status.OK_STATUS;
      }

      @Override
      public boolean belongsTo(@Nullable Object family) {
        return JOB_FAMILY.equals(family);
      }
    }.schedule();
  }

  private <T> Runnable attempt(Question<T> question, Consumer<T> shower) {
    try {
      T answer = question.answer();
      return () -> shower.accept(answer);
    } catch (InvalidInputException e) {
      return () ->
          failure.accept(
              e.problems().stream()
                  .filter(Problem::isError)
                  .map(Wording::of)
                  .collect(Collectors.joining("\n")));
    } catch (CancellationException e) {
      return () -> {};
    } catch (IOException e) {
      return () -> failure.accept(FileFaults.describe(e));
    }
  }
}
