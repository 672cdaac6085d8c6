package org.forebay.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Names results folders after their case and the time. */
final class FolderNames {
  private FolderNames() {}

  static Path fresh(Path parent, String caseName) {
    String stem =
        prefix(caseName)
            + LocalDateTime.now()
                .format(DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT));
    Path folder = parent.resolve(stem);
    for (int copy = 2; Files.exists(folder); copy++) {
      folder = parent.resolve(stem + "-" + copy);
    }
    return folder;
  }

  static Optional<Path> latest(Path parent, String caseName) throws IOException {
    if (!Files.isDirectory(parent)) {
      return Optional.empty();
    }
    try (Stream<Path> folders = Files.list(parent)) {
      return folders
          .filter(
              each ->
                  each.getFileName().toString().matches(prefix(caseName) + "\\d{8}-\\d{6}(-\\d+)?"))
          .max(Comparator.naturalOrder());
    }
  }

  /**
   * A name in lower-case letters, digits and hyphens, which ends in a hyphen unless it is empty.
   */
  static String prefix(String caseName) {
    String plain =
        Normalizer.normalize(caseName, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-");
    return (plain.substring(0, Math.min(40, plain.length())) + "-")
        .replaceAll("-+", "-")
        .replaceFirst("^-", "");
  }
}
