package org.forebay.store;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StreamCorruptedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.forebay.core.io.FileFaults;
import org.forebay.core.io.PolicyChunks;
import org.forebay.core.io.WholeFile;
import org.forebay.core.policy.PolicyCursor;
import org.forebay.core.policy.Section;
import org.forebay.model.check.InvalidInputException;
import org.forebay.store.PolicyContent.NamedSection;
import org.forebay.store.PolicyContent.StageCost;

/**
 * The file beside {@code policy.json} that holds a large policy's rows of numbers, as {@link
 * PolicyChunks}. A chunk's node is its stage, counted from 0.
 */
final class CutFile {
  static final String NAME = "cuts.cbor";

  /** A policy with fewer numbers than this stays whole in its readable file. */
  private static final long FEWEST_NUMBERS = 250_000;

  private static final int BUFFER = 1 << 16;

  private CutFile() {}

  private static List<PolicyCursor.Update> chunks(List<StageCost> stages) {
    List<PolicyCursor.Update> chunks = new ArrayList<>();
    for (int t = 0; t < stages.size(); t++) {
      for (NamedSection own : stages.get(t).bulk()) {
        chunks.add(
            new PolicyCursor.Update(t, own.kind(), new Section(own.name(), own.end(), own.rows())));
      }
    }
    return chunks;
  }

  /** Writes a policy, with its rows apart if they are many. */
  static void write(Path file, PolicyContent whole) throws IOException {
    List<PolicyCursor.Update> chunks = chunks(whole.stages());
    if (chunks.stream().mapToLong(chunk -> PolicyChunks.numbers(chunk.section())).sum()
        < FEWEST_NUMBERS) {
      Json.write(file, whole);
      Files.deleteIfExists(file.resolveSibling(NAME));
      return;
    }
    WholeFile.write(file.resolveSibling(NAME), out -> PolicyChunks.write(chunks, out));
    Json.write(
        file,
        whole.with(
            whole.stages().stream().map(stage -> stage.withBulk(List.of())).toList(),
            new PolicyContent.Apart(
                NAME, chunks.stream().mapToLong(chunk -> chunk.section().rows().size()).sum())));
  }

  /** Reads a policy, with any rows that it has apart. */
  static PolicyContent read(Path file) throws InvalidInputException {
    Json.requireFormat(file, PolicyFile.FORMAT);
    PolicyContent content = Json.read(file, PolicyContent.class);
    if (content.apart() == null) {
      return content;
    }
    Path own = file.resolveSibling(NAME);
    Map<Integer, List<NamedSection>> byStage = new HashMap<>();
    try (InputStream in = new BufferedInputStream(Files.newInputStream(own), BUFFER)) {
      for (PolicyCursor.Update chunk : PolicyChunks.read(in)) {
        Section section = chunk.section();
        byStage
            .computeIfAbsent(chunk.node(), stage -> new ArrayList<>())
            .add(new NamedSection(chunk.kind(), section.name(), section.end(), section.rows()));
      }
    } catch (NoSuchFileException e) {
      throw new InvalidInputException(
          own, "the file is missing. It holds the cuts of the policy beside it, so copy both.");
    } catch (StreamCorruptedException e) {
      throw new InvalidInputException(own, "the file is damaged or cut off.");
    } catch (IOException e) {
      throw new InvalidInputException(own, FileFaults.cause(e) + ".");
    }
    List<StageCost> stages =
        IntStream.range(0, content.stages().size())
            .mapToObj(t -> content.stages().get(t).withBulk(byStage.getOrDefault(t, List.of())))
            .toList();
    Long checksum = content.checksum();
    if (checksum == null || checksum != PolicyContent.checksumOf(stages)) {
      throw new InvalidInputException(
          own, "the file is damaged, or belongs to another policy than the one beside it.");
    }
    return content.with(stages, null);
  }
}
