package org.forebay.study;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.apache.commons.io.file.PathUtils;
import org.forebay.core.io.FolderLock;
import org.forebay.core.io.SettingName;
import org.forebay.core.io.WholeFile;
import org.forebay.core.method.Method;
import org.forebay.core.method.Settings;
import org.forebay.core.method.TableFormat;
import org.forebay.core.simulation.Scenarios;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.extension.Contribution;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.check.Problem;
import org.forebay.report.query.Database;
import org.forebay.store.CheckpointFile;
import org.forebay.store.ResultFolder;

/**
 * Decides whether a run may write to its folder, and clears the folder of the results that the run
 * replaces.
 */
final class Destination {
  /** A lower limit on the size of one row of a result table. */
  private static final int ROW_BYTES = 16;

  private static final int LEAST_BYTES = 1 << 20;

  private final ResultFolder folder;
  private final boolean inPlace;
  private final boolean overwrite;
  private final Set<Path> kept = new HashSet<>();

  /**
   * The checkpoint files that the run resumes if they exist, each with the settings that it must
   * have been written with.
   */
  private final Map<Path, Map<String, String>> resumed = new LinkedHashMap<>();

  private Destination(RunRequest.Output output, boolean inPlace) {
    folder = output.folder();
    overwrite = output.overwrite();
    this.inPlace = inPlace;
  }

  /** The folder of a run that trains some methods, perhaps from their checkpoints. */
  static Destination ofTraining(RunRequest request, List<Contribution<Method>> methods) {
    RunRequest.Output output = request.output().orElseThrow();
    var destination = new Destination(output, false);
    if (output.resume()) {
      for (Contribution<Method> method : methods) {
        destination.resumed.put(
            request.folderOf(method.id()).checkpoint(),
            identity(method, request.snapshot(), request.settings()));
      }
      if (request.pursuesGap()) {
        destination.kept.add(output.folder().gapRounds());
      }
    }
    return destination;
  }

  /** The folder of a run that simulates a saved policy, which may be the policy's own. */
  static Destination ofSimulation(RunRequest.Output output, Path policyFolder) throws IOException {
    Path path = output.folder().path();
    return new Destination(
        output,
        Files.exists(path) && Files.exists(policyFolder) && Files.isSameFile(policyFolder, path));
  }

  /** The settings that a method's checkpoint must have been written with. */
  static Map<String, String> identity(
      Contribution<Method> method, Snapshot snapshot, Settings settings) {
    return CheckpointFile.request(
        method.id(), Request.options(method, settings), snapshot, settings);
  }

  /** Whether the run simulates a policy in that policy's own folder. */
  boolean isInPlace() {
    return inPlace;
  }

  /** The results that the run would replace. */
  private List<Path> earlier() {
    return inPlace ? folder.simulationFiles() : folder.resultFiles(Installation.methods().ids());
  }

  /** Why the run may not write here. */
  List<Problem> problems() {
    if (Files.exists(folder.path()) && !Files.isDirectory(folder.path())) {
      return List.of(
          Problem.error(folder.path().toString(), "this is a file, not a folder for results."));
    }
    if (isBusy()) {
      return List.of(busy(folder));
    }
    List<Problem> problems = new ArrayList<>(overwriteProblems());
    resumed.forEach(
        (file, request) -> {
          try {
            if (Files.exists(file)) {
              CheckpointFile.check(file, request);
            }
          } catch (InvalidInputException e) {
            problems.addAll(e.problems());
          }
        });
    return problems;
  }

  /** A comparison locks only its own folder, but writes to one below it for each method. */
  private boolean isBusy() {
    Path own = folder.path().toAbsolutePath().normalize();
    List<String> methods = Installation.methods().ids();
    return FolderLock.isHeld(own)
        || methods.stream()
            .anyMatch(
                id ->
                    FolderLock.isHeld(own.resolve(id))
                        || own.endsWith(id) && FolderLock.isHeld(own.getParent()));
  }

  private static Problem busy(ResultFolder folder) {
    return Problem.error(
        folder.path().toString(),
        "another run is writing to this folder. Wait for it, or choose another.");
  }

  /**
   * The problem, if the run would replace results without being allowed to. A resumed run may
   * replace the files that it will write again from its own checkpoints.
   */
  private List<Problem> overwriteProblems() {
    Set<Path> own =
        resumed.keySet().stream()
            .filter(Files::exists)
            .map(Path::getParent)
            .collect(Collectors.toSet());
    List<Path> all = earlier();
    boolean resumable =
        resumed.isEmpty()
            && all.stream().anyMatch(file -> file.endsWith(folder.checkpoint().getFileName()));
    return all.stream()
        .filter(
            file ->
                !overwrite
                    && !own.contains(file.getParent())
                    && (resumed.isEmpty()
                        || !folder.isShared(file)
                        || own.isEmpty() && file.equals(folder.report())))
        .limit(1)
        .map(
            file ->
                Problem.error(
                    folder.path().toString(),
                    "the folder holds earlier results ("
                        + folder.path().relativize(file)
                        + ")"
                        + (resumed.isEmpty() ? "" : " that this run does not resume")
                        + ". Choose another, or add "
                        + SettingName.OVERWRITE.mention()
                        + (resumable ? " or " + SettingName.RESUME.mention() + "." : ".")))
        .toList();
  }

  /** Why a simulation's tables could not be written in their format. */
  static List<Problem> formatProblems(Settings settings) {
    return settings.tables() == TableFormat.PARQUET
        ? databaseProblems("Parquet tables cannot be written. ")
        : List.of();
  }

  /** Why the tables of two runs could not be compared, whatever their format. */
  static List<Problem> differenceProblems() {
    return databaseProblems("variants cannot be compared. ");
  }

  private static List<Problem> databaseProblems(String consequence) {
    return Database.unavailable()
        .map(cause -> Problem.error("", consequence + cause + "."))
        .stream()
        .toList();
  }

  /** A lower limit on the size of a simulation's tables, in bytes. */
  static double bytesOfSimulation(Snapshot snapshot, Settings settings) {
    return (double) ROW_BYTES
        * Scenarios.of(snapshot, settings).count()
        * snapshot.studyStages().size()
        * (1
            + 2 * snapshot.hydros().size()
            + snapshot.blocks().size()
                * (snapshot.thermals().size() + snapshot.links().size() + snapshot.areas().size()));
  }

  /**
   * Locks the folder and deletes the results that the run replaces. It also checks that the folder
   * is writable and has room, so that a run does not fail only after its training.
   */
  FolderLock claim(double bytes) throws InvalidInputException, IOException {
    Files.createDirectories(folder.path());
    new WholeFile(folder.path().resolve("probe-" + UUID.randomUUID())).close();
    Optional<FolderLock> lock = FolderLock.acquire(folder.path());
    if (lock.isEmpty()) {
      throw new InvalidInputException(List.of(busy(folder)));
    }
    boolean ready = false;
    try {
      // Another run may have come and gone since the request was checked.
      InvalidInputException.check(overwriteProblems());
      List<Path> replaced =
          earlier().stream()
              .filter(file -> !resumed.containsKey(file) && !kept.contains(file))
              .toList();
      double room = Files.getFileStore(folder.path()).getUsableSpace();
      for (Path file : replaced) {
        room += PathUtils.sizeOf(file);
      }
      if (room < bytes + LEAST_BYTES) {
        throw new FileSystemException(
            folder.path().toString(),
            null,
            String.format(
                Locale.ROOT,
                "the results need at least %,.0f MiB, but the disk has room for %,.0f. Free some,"
                    + " or simulate fewer scenarios",
                Math.ceil((bytes + LEAST_BYTES) / (1 << 20)),
                Math.floor(room / (1 << 20))));
      }
      folder.delete(replaced);
      folder.deletePartials();
      ready = true;
      return lock.get();
    } finally {
      if (!ready) {
        lock.get().close();
      }
    }
  }
}
