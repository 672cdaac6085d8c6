package org.forebay.tests.support;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IContributor;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.FrameworkUtil;

/**
 * An extension from the tests' own bundle, which is installed until it is closed. The registry
 * allows that under {@code eclipse.registry.nulltoken}.
 */
public final class Contributed implements AutoCloseable {
  private final IExtensionRegistry registry = RegistryFactory.getRegistry();

  public Contributed(String point, String element) {
    IContributor contributor =
        Optional.ofNullable(FrameworkUtil.getBundle(Contributed.class))
            .map(ContributorFactoryOSGi::createContributor)
            .orElseGet(() -> ContributorFactorySimple.createContributor("org.forebay.tests"));
    String xml =
        "<plugin><extension id='contributed' point='"
            + point
            + "'>"
            + element
            + "</extension></plugin>";
    assertTrue(
        registry.addContribution(
            new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)),
            contributor,
            false,
            null,
            null,
            null));
  }

  @Override
  public void close() {
    assertTrue(
        registry.removeExtension(registry.getExtension("org.forebay.tests.contributed"), null));
  }
}
