package org.forebay.ui.host;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.study.Study;

/** A case file outside any workspace, or a case that has no file yet. */
public final class CaseInput extends PlainInput {
  private final Optional<Path> file;
  private final Optional<Study> draft;
  private final Optional<Path> source;
  private final List<String> importReport;

  public CaseInput(Path file) {
    this.file = Optional.of(file.toAbsolutePath().normalize());
    this.draft = Optional.empty();
    this.source = this.file;
    this.importReport = List.of();
  }

  /** A case that is not saved. The source is what it was imported from, if anything. */
  public CaseInput(Study draft, Optional<Path> source) {
    this(draft, source, List.of());
  }

  /** A case from a foreign format, with the report of its import. */
  public CaseInput(Study draft, Optional<Path> source, List<String> importReport) {
    this.importReport = List.copyOf(importReport);
    this.file = Optional.empty();
    this.draft = Optional.of(draft);
    this.source = source.map(path -> path.toAbsolutePath().normalize());
  }

  public Optional<CaseHost> host() {
    return file.map(path -> () -> path);
  }

  public Optional<Study> draft() {
    return draft;
  }

  public List<String> importReport() {
    return importReport;
  }

  public Optional<Path> source() {
    return source;
  }

  @Override
  public String getName() {
    return file.map(path -> path.getFileName().toString())
        .or(() -> draft.map(Study::getName))
        .orElse("New case");
  }

  @Override
  public String getToolTipText() {
    return file.map(Path::toString).orElse("Not saved yet");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || other instanceof CaseInput input && file.isPresent() && file.equals(input.file);
  }

  @Override
  public int hashCode() {
    return file.hashCode();
  }
}
