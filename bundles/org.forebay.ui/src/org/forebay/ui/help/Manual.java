package org.forebay.ui.help;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.forebay.core.io.WholeFile;
import org.osgi.framework.FrameworkUtil;

/** The manual that comes with the editor, as pages for a browser. They need no network. */
public final class Manual {
  private static final String INDEX = "index";
  private static final String FRAME =
      """
      <!DOCTYPE html><html lang="en"><meta charset="utf-8"><title>Forebay manual</title><style>
      body { font: 15px/1.5 system-ui, sans-serif; color: #1d2733; margin: 0; display: flex }
      nav { flex: 0 0 200px; padding: 24px 16px; background: #f1f4f7 } nav a { display: block; padding: 2px 0; text-decoration: none }
      main { min-width: 0; max-width: 900px; padding: 0 32px 32px } a { color: #1f669e } img { max-width: 100%% }
      table { border-collapse: collapse } td, th { border: 1px solid #dde3e9; padding: 3px 8px; text-align: left }
      pre { background: #f1f4f7; padding: 8px; overflow: auto }
      </style><nav>%s</nav><main>%s</main></html>
      """;

  /** One page, by the name of its file without the extension. */
  public record Chapter(String name, String title, String markdown) {}

  private Manual() {}

  private static Stream<URL> files(String folder, String pattern) {
    return Collections.list(
        FrameworkUtil.getBundle(Manual.class).findEntries("manual" + folder, pattern, false))
        .stream();
  }

  private static String name(URL file) {
    return file.getPath().substring(file.getPath().lastIndexOf('/') + 1);
  }

  /** The index, then the pages in the order in which it links to them, then any others. */
  public static List<Chapter> chapters() throws IOException {
    List<Chapter> all = new ArrayList<>();
    for (URL file : files("", "*.md").toList()) {
      try (InputStream in = file.openStream()) {
        String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
        all.add(
            new Chapter(
                name(file).replace(".md", ""),
                text.lines().findFirst().orElse("").replaceFirst("^#+ *", ""),
                text));
      }
    }
    String index =
        all.stream()
            .filter(each -> each.name().equals(INDEX))
            .map(Chapter::markdown)
            .findFirst()
            .orElse("");
    all.sort(
        Comparator.comparingInt((Chapter each) -> position(each, index))
            .thenComparing(Chapter::title));
    return all;
  }

  private static int position(Chapter chapter, String index) {
    if (chapter.name().equals(INDEX)) {
      return -1;
    }
    int link = index.indexOf("(" + chapter.name() + ".md)");
    return link < 0 ? index.length() : link;
  }

  /** Writes every page and image to a folder, and returns the first page. */
  public static Path write(Path folder) throws IOException {
    Files.createDirectories(folder.resolve("images"));
    for (URL image : files("/images", "*.png").toList()) {
      try (InputStream in = image.openStream()) {
        WholeFile.write(folder.resolve("images").resolve(name(image)), in::transferTo);
      }
    }
    List<Extension> extensions = List.of(TablesExtension.create(), HeadingAnchorExtension.create());
    Parser parser = Parser.builder().extensions(extensions).build();
    HtmlRenderer renderer =
        HtmlRenderer.builder()
            .extensions(extensions)
            .attributeProviderFactory(
                context ->
                    (node, tag, attributes) ->
                        attributes.computeIfPresent(
                            "href",
                            (key, target) -> target.replaceFirst("^([\\w-]+)\\.md", "$1.html")))
            .build();
    List<Chapter> chapters = chapters();
    String contents =
        renderer.render(
            parser.parse(
                chapters.stream()
                    .map(each -> "[" + each.title() + "](" + each.name() + ".md)")
                    .collect(Collectors.joining("\n"))));
    for (Chapter chapter : chapters) {
      Files.writeString(
          folder.resolve(chapter.name() + ".html"),
          FRAME.formatted(contents, renderer.render(parser.parse(chapter.markdown()))));
    }
    return folder.resolve(chapters.get(0).name() + ".html");
  }
}
