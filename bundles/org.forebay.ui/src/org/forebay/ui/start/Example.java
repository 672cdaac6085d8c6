package org.forebay.ui.start;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.core.runtime.FileLocator;
import org.osgi.framework.FrameworkUtil;

/** The cases that come with the editor. */
public enum Example {
  EL_CAJON(
      "El Cajón",
      "One large reservoir over three years. Its head matters, and the methods differ."),
  CASCADE("Cascade", "Two reservoirs with variable head, and a run-of-river plant between them."),
  COMMITMENT("Commitment", "Thermal units that run above a minimum or not at all."),
  NETWORK("Network", "Areas, links, load blocks, deficit tiers, soft limits and evaporation."),
  PORTFOLIO(
      "Portfolio",
      "A pump, wind, batteries, contracts, joint limits and a value for the last water."),
  PRODUCER("Producer", "Two reservoirs and a pump that sell at uncertain prices."),
  TEXTBOOK("Textbook", "One reservoir and three stages, small enough to follow by hand.");

  private final String title;
  private final String description;

  Example(String title, String description) {
    this.title = title;
    this.description = description;
  }

  public String title() {
    return title;
  }

  public String description() {
    return description;
  }

  public Path folder() throws IOException {
    URL entry =
        FrameworkUtil.getBundle(Example.class)
            .getEntry("examples/" + name().toLowerCase(Locale.ROOT).replace('_', '-'));
    return new File(FileLocator.toFileURL(entry).getPath()).toPath();
  }
}
