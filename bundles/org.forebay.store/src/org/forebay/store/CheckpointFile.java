package org.forebay.store;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.apache.commons.io.function.Uncheck;
import org.forebay.core.io.FileFaults;
import org.forebay.core.io.Serial;
import org.forebay.core.io.SettingName;
import org.forebay.core.io.WholeFile;
import org.forebay.core.lp.Solvers;
import org.forebay.core.method.Settings;
import org.forebay.core.search.SearchLimits;
import org.forebay.core.snapshot.Fingerprint;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.tuning.Tuning;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Text;

/**
 * One method's checkpoint file. It holds the case and settings of the training, its progress and a
 * checksum.
 */
public final class CheckpointFile implements CheckpointStore {
  private static final String MAGIC = "Forebay checkpoint ";
  private static final int FORMAT = 5;
  private static final int OLDEST_FORMAT = 3;

  /** Saving waits this many times as long as the last save took, so that it costs about 2 %. */
  private static final int PAUSE_FACTOR = 50;

  private static final long LEAST_PAUSE_NANOS = 200_000_000;

  private static final int BUFFER = 1 << 16;

  /** In this format, the key of a setting is this prefix and its name with hyphens. */
  private static final String KEY = "--";

  private static final String OPTION_KEY = KEY + "set ";

  /**
   * The class name under which the format holds a {@link Content}. It is as long as the real one.
   */
  private static final String SAVED_NAME = "org.forebay.study.CheckpointFile$Content";

  /**
   * The header of the file. The progress, which may run to gigabytes, and the checksum follow it.
   */
  private record Content(
      Map<String, String> request, Solvers.Tally work, long nanoseconds, boolean hasProgress)
      implements Serializable {}

  private record Point(Content content, Supplier<? extends Serializable> progress) {}

  private final Path file;
  private final Map<String, String> request;
  private final Solvers solvers;
  private final Optional<Content> earlier;
  private final long startNanos;
  private long dueNanos = System.nanoTime();
  private Optional<Start<Path>> start = Optional.empty();
  private Optional<Point> unsaved = Optional.empty();

  /** Goes on from the file if there is one, and else starts it. */
  public CheckpointFile(Path file, Map<String, String> request, Solvers solvers)
      throws IOException {
    this.file = file;
    this.request = request;
    this.solvers = solvers;
    try {
      earlier = Files.exists(file) ? Optional.of(read(file, request)) : Optional.empty();
    } catch (InvalidInputException e) {
      throw new IOException(e.getMessage(), e);
    }
    startNanos = System.nanoTime() - earlier.map(Content::nanoseconds).orElse(0L);
    if (earlier.isEmpty()) {
      write(new Point(new Content(request, solvers.tally(), 0, false), () -> ""));
    }
  }

  /**
   * The case and the settings that determine a training's iterations. The limits, the stopping rule
   * and the threads are left out, since they affect only where it ends and how fast it runs.
   */
  public static Map<String, String> request(
      String method, Map<String, String> options, Snapshot snapshot, Settings settings) {
    SearchLimits search = settings.searchLimits(snapshot);
    Map<String, String> request =
        new TreeMap<>(
            Map.of(
                "case",
                Fingerprint.of(snapshot),
                key(SettingName.METHOD),
                method,
                key(SettingName.SEED),
                Long.toString(settings.seed()),
                key(SettingName.FORWARD),
                Integer.toString(settings.forwardPaths(snapshot)),
                key(SettingName.SOLVER),
                settings.solver().toLowerCase(Locale.ROOT),
                key(SettingName.MIP_GAP),
                Text.number(search.relativeGap()),
                key(SettingName.NODE_LIMIT),
                Integer.toString(search.nodes()),
                key(SettingName.CVAR_WEIGHT),
                Text.number(settings.risk().weight()),
                key(SettingName.CVAR_TAIL),
                Text.number(settings.risk().tail())));
    request.put(key(SettingName.AGGREGATE_FROM), aggregation(snapshot, settings));
    options.forEach((key, value) -> request.put(OPTION_KEY + key, value));
    Tuning.FREE_ON_RESUME.forEach(key -> request.remove(OPTION_KEY + key));
    return request;
  }

  /**
   * The first aggregated stage. Fingerprints leave the plants' groups out, so a digest of them
   * follows.
   */
  private static String aggregation(Snapshot snapshot, Settings settings) {
    return !settings.aggregates(snapshot.stages().size())
        ? Settings.NEVER
        : "%d (groups %08x)"
            .formatted(
                settings.aggregateFrom().orElseThrow(),
                snapshot.hydros().stream().map(HydroPlant::group).toList().hashCode());
  }

  private static String key(SettingName name) {
    return KEY + name.id().replace('_', '-');
  }

  /** A key of the file as a message names it. */
  private static String mention(String key) {
    return key.startsWith(OPTION_KEY)
        ? SettingName.OPTIONS.mention() + " " + key.substring(OPTION_KEY.length())
        : Stream.of(SettingName.values())
            .filter(name -> key(name).equals(key))
            .findFirst()
            .map(SettingName::mention)
            .orElse(key);
  }

  /** Refuses a file that is damaged, or that belongs to another request. */
  public static void check(Path file, Map<String, String> request) throws InvalidInputException {
    read(file, request);
  }

  private static Content read(Path file, Map<String, String> request) throws InvalidInputException {
    Content content;
    try (var in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      if (!new String(in.readNBytes(MAGIC.length()), StandardCharsets.US_ASCII).equals(MAGIC)) {
        throw new EOFException();
      }
      int format = in.readInt();
      if (format < OLDEST_FORMAT || format > FORMAT) {
        throw new InvalidInputException(
            file,
            "the checkpoint has format "
                + format
                + ", but this Forebay reads "
                + FORMAT
                + ". Resume with the version that wrote it.");
      }
      var checked = new CheckedInputStream(in, new CRC32C());
      int length = new DataInputStream(checked).readInt();
      long rest = Files.size(file) - MAGIC.length() - 2 * Integer.BYTES - length - Long.BYTES;
      if (length < 0 || rest < 0) {
        throw new EOFException();
      }
      byte[] bytes = checked.readNBytes(length);
      checked.skipNBytes(rest);
      if (checked.getChecksum().getValue() != in.readLong()) {
        throw new EOFException();
      }
      content = Serial.read(renamed(bytes, SAVED_NAME, Content.class.getName()), Content.class);
    } catch (EOFException | IllegalArgumentException e) {
      throw new InvalidInputException(
          file,
          "the checkpoint is damaged. Start again with " + SettingName.OVERWRITE.mention() + ".");
    } catch (IOException e) {
      throw new InvalidInputException(file, FileFaults.cause(e) + ".");
    }
    Map<String, String> saved = new TreeMap<>(content.request());
    saved.putIfAbsent(key(SettingName.AGGREGATE_FROM), Settings.NEVER);
    InvalidInputException.check(
        request.entrySet().stream()
            .filter(own -> !own.getValue().equals(saved.getOrDefault(own.getKey(), own.getValue())))
            .map(
                own ->
                    Problem.error(
                        file.toString(),
                        own.getKey().equals("case")
                            ? "the checkpoint is of another case, or the case or its openings have"
                                + " changed since."
                            : "the checkpoint has "
                                + mention(own.getKey())
                                + " "
                                + saved.get(own.getKey())
                                + ", but this run has "
                                + own.getValue()
                                + "."))
            .toList());
    return content;
  }

  private static byte[] renamed(byte[] serialised, String from, String to) {
    return new String(serialised, StandardCharsets.ISO_8859_1)
        .replace(from, to)
        .getBytes(StandardCharsets.ISO_8859_1);
  }

  private void write(Point point) throws IOException {
    byte[] bytes = renamed(Serial.write(point.content()), Content.class.getName(), SAVED_NAME);
    WholeFile.write(
        file,
        stream -> {
          var out = new DataOutputStream(stream);
          out.writeBytes(MAGIC);
          out.writeInt(FORMAT);
          var checked = new CheckedOutputStream(out, new CRC32C());
          var body = new DataOutputStream(new BufferedOutputStream(checked, BUFFER));
          body.writeInt(bytes.length);
          body.write(bytes);
          Serial.write(point.progress().get(), body);
          out.writeLong(checked.getChecksum().getValue());
        });
  }

  @Override
  public boolean resumes() {
    return earlier.filter(Content::hasProgress).isPresent();
  }

  @Override
  public double seconds() {
    return Math.round((System.nanoTime() - startNanos) / 1e6) / 1e3;
  }

  @Override
  public <T extends Serializable> Optional<T> restore(Class<T> type) {
    if (!resumes()) {
      return Optional.empty();
    }
    solvers.take();
    solvers.add(earlier.orElseThrow().work());
    return Optional.of(progress(file, type));
  }

  /** The file must be undamaged, and of a training with the same options. */
  @Override
  public boolean offerWarmStart(Path other, int firstValidStage) {
    Map<String, String> options = new TreeMap<>(request);
    options.remove("case");
    try {
      start =
          !resumes() && read(other, options).hasProgress()
              ? Optional.of(new Start<>(other, firstValidStage))
              : start;
    } catch (InvalidInputException e) {
      start = Optional.empty();
    }
    return start.isPresent();
  }

  @Override
  public <T extends Serializable> Optional<Start<T>> headStart(Class<T> type) {
    return start.map(own -> new Start<>(progress(own.progress(), type), own.firstValidStage()));
  }

  private static <T> T progress(Path file, Class<T> type) {
    try (var in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file), BUFFER))) {
      in.skipNBytes(MAGIC.length() + Integer.BYTES);
      in.skipNBytes(in.readInt());
      return Serial.read(in, Files.size(file), type);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void reached(Supplier<? extends Serializable> progress) {
    Solvers.Tally work = solvers.tally();
    long now = System.nanoTime();
    unsaved = Optional.of(new Point(new Content(request, work, now - startNanos, true), progress));
    if (now - dueNanos >= 0) {
      Uncheck.run(this::flush);
      dueNanos =
          System.nanoTime() + Math.max(LEAST_PAUSE_NANOS, PAUSE_FACTOR * (System.nanoTime() - now));
    }
  }

  @Override
  public void flush() throws IOException {
    if (unsaved.isPresent()) {
      write(unsaved.get());
    }
    unsaved = Optional.empty();
  }
}
