package org.forebay.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.osgi.util.ManifestElement;
import org.forebay.tests.support.Data;
import org.junit.jupiter.api.Test;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.osgi.framework.VersionRange;

/** Without a range, an IDE resolves a bundle against any version of a library, and fails later. */
class ManifestTest {
  private static List<Path> manifests() throws IOException {
    List<Path> found = new ArrayList<>();
    for (String folder : List.of("bundles", "examples", "tests")) {
      try (Stream<Path> projects = Files.list(Data.root().resolve(folder))) {
        projects
            .map(each -> each.resolve("META-INF/MANIFEST.MF"))
            .filter(Files::exists)
            .forEach(found::add);
      }
    }
    return found;
  }

  /** The JDK's packages have no versions. */
  private static boolean isThirdParty(String name) {
    return !name.startsWith("org.forebay.")
        && ModuleLayer.boot().modules().stream()
            .noneMatch(module -> module.getPackages().contains(name));
  }

  /** It has a lowest version, and ends before the next major one. */
  private static boolean isBounded(VersionRange range) {
    return range.getLeft().compareTo(Version.emptyVersion) > 0
        && !range.includes(new Version(range.getLeft().getMajor() + 1, 0, 0));
  }

  private static List<String> unbounded(Path manifest, String header, String attribute)
      throws IOException, BundleException {
    try (InputStream in = Files.newInputStream(manifest)) {
      Map<String, String> headers = ManifestElement.parseBundleManifest(in);
      return Stream.ofNullable(ManifestElement.parseHeader(header, headers.get(header)))
          .flatMap(Stream::of)
          .filter(each -> isThirdParty(each.getValue()))
          .filter(
              each ->
                  Optional.ofNullable(each.getAttribute(attribute))
                      .map(VersionRange::new)
                      .filter(ManifestTest::isBounded)
                      .isEmpty())
          .map(each -> Data.root().relativize(manifest) + ": " + each.getValue())
          .toList();
    }
  }

  @Test
  void everyThirdPartyRequirementHasARange() throws IOException, BundleException {
    List<Path> manifests = manifests();
    assertTrue(
        manifests.contains(Data.root().resolve("bundles/org.forebay.model/META-INF/MANIFEST.MF")));
    List<String> faults = new ArrayList<>();
    for (Path manifest : manifests) {
      faults.addAll(
          unbounded(manifest, Constants.REQUIRE_BUNDLE, Constants.BUNDLE_VERSION_ATTRIBUTE));
      faults.addAll(unbounded(manifest, Constants.IMPORT_PACKAGE, Constants.VERSION_ATTRIBUTE));
    }
    assertEquals(List.of(), faults);
  }
}
