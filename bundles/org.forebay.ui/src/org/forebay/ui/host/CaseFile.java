package org.forebay.ui.host;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPathEditorInput;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.study.Study;
import org.forebay.study.Cases;

/** A case's file, and whether someone else has changed it since it was read or written. */
public final class CaseFile {
  public static final String EXTENSION = ".forebay";

  private record Stamp(long modifiedMillis, long size) {}

  private final CaseHost host;
  private Stamp known;

  public CaseFile(CaseHost host) {
    this.host = host;
    this.known = stamp();
  }

  public static boolean isNative(Path path) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
  }

  /** The file of an input. Empty for a case that has none yet, or an input of an unknown kind. */
  public static Optional<CaseFile> of(IEditorInput input) {
    if (input instanceof CaseInput own) {
      return own.host().map(CaseFile::new);
    }
    if (Platform.getAdapterManager().loadAdapter(input, CaseHost.class.getName())
        instanceof CaseHost host) {
      return Optional.of(new CaseFile(host));
    }
    return input instanceof IPathEditorInput path
        ? Optional.of(new CaseFile(() -> path.getPath().toPath()))
        : Optional.empty();
  }

  public CaseHost host() {
    return host;
  }

  public Path path() {
    return host.file();
  }

  public Study read() throws InvalidInputException {
    known = stamp();
    return Cases.load(path()).study();
  }

  public void write(Study study) throws IOException, InvalidInputException {
    Cases.save(study, path());
    known = stamp();
    host.saved();
  }

  public boolean hasChangedOnDisk() {
    return !known.equals(stamp());
  }

  private Stamp stamp() {
    return new Stamp(path().toFile().lastModified(), path().toFile().length());
  }
}
