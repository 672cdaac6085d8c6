package org.forebay.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.core.io.WholeFile;
import org.forebay.core.method.Settings;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.model.resolve.Inflows;
import org.forebay.model.resolve.Variants;
import org.forebay.model.study.Study;
import org.forebay.store.ResultFolder;
import org.forebay.store.RunRecord;
import org.forebay.study.xmi.CaseXmi;

/** Keeps the case as it is run, and the record of the run, in its folder. */
record Provenance(Study study, String variant) {
  /** A plain copy is kept, so later edits do not reach it. */
  static Provenance of(Study study) {
    return new Provenance(
        Variants.apply(study, Variants.BASE, (own, copy) -> {}),
        Objects.toString(study.getAppliedVariant(), ""));
  }

  /**
   * A digest of the case without its name and its run options, which tells whether saved results
   * are still current.
   */
  static String digest(Study plain) throws IOException {
    Study copy = EcoreUtil.copy(plain);
    copy.setRun(null);
    copy.setName(null);
    copy.setForwardPaths(null);
    copy.setAppliedVariant(null);
    Inflows.tables(copy).stream()
        .filter(table -> Inflows.rows(table).isEmpty())
        .forEach(EcoreUtil::remove);
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(CaseXmi.bytes(copy)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256.", e);
    }
  }

  /** What a run does, with which methods, and the folder that it starts from, if any. */
  record Job(String command, List<String> methods, Optional<Path> startedFrom) {}

  void write(ResultFolder folder, Job job, Snapshot snapshot, Settings settings, Monitor monitor)
      throws IOException {
    if (Files.exists(folder.savedCase()) && !folder.hasRecord()) {
      monitor.notice(
          folder.savedCase()
              + " is not from a run, so it stays, and the case as it is run is not kept.");
      return;
    }
    Study saved = EcoreUtil.copy(study);
    SavedChoice.store(saved, job.methods(), settings, snapshot);
    byte[] bytes;
    String digest;
    try {
      bytes = CaseXmi.bytes(saved);
      digest = digest(study);
    } catch (IOException e) {
      monitor.warning("The case as it is run is not kept: " + e.getMessage());
      return;
    }
    folder.writeRecord(
        new RunRecord(
            RunRecord.FORMAT,
            Installation.version(),
            OffsetDateTime.now()
                .truncatedTo(ChronoUnit.SECONDS)
                .format(DateTimeFormatter.ISO_OFFSET_DATE_TIME),
            job.command(),
            snapshot.name(),
            variant,
            digest,
            job.methods(),
            settings.threads(),
            job.startedFrom().map(Path::toString).orElse(""),
            Map.of()));
    WholeFile.write(folder.savedCase(), out -> out.write(bytes));
  }
}
