package org.forebay.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.forebay.report.chart.Chart;
import org.forebay.report.chart.Series;
import org.forebay.ui.widgets.ChartCanvas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No axis repeats a label, in the editor or in the report. */
class AxesTest extends InWorkbench {
  private static final List<double[]> SERIES =
      List.of(
          new double[] {150, 150, 150},
          new double[] {0, 0, 0},
          new double[] {0, 1e-13, -1e-13},
          new double[] {18_620_355, 18_620_355.0001, 18_620_355},
          new double[] {18_620_355, 18_620_455, 18_620_555},
          new double[] {18_620_355, 18_621_455, 18_622_555},
          new double[] {-4.2e12, -4.2001e12, -4.201e12},
          new double[] {99.99, 100, 100.005},
          new double[] {0.001, 0.002, 0.004},
          new double[] {1e-7, 2e-7, 3e-7},
          new double[] {1e18, 2e18, 3e18});

  private static void assertReadable(List<String> labels, double[] values) {
    String shown = Arrays.toString(values) + " has " + labels;
    assertTrue(labels.size() > 1, shown);
    assertEquals(labels.size(), Set.copyOf(labels).size(), shown);
    assertTrue(labels.stream().allMatch(label -> label.length() <= 10), shown);
  }

  private static List<List<String>> labels(Chart chart) {
    var shell = new Shell(Display.getCurrent());
    try {
      var canvas = new ChartCanvas(shell, "", () -> Optional.of(chart));
      canvas.setSize(1300, 400);
      shell.open();
      Driver.until(() -> !canvas.axisLabels().isEmpty());
      return canvas.axisLabels();
    } finally {
      shell.dispose();
    }
  }

  @Test
  void inTheEditor() {
    for (double[] values : SERIES) {
      for (boolean fromZero : new boolean[] {false, true}) {
        var series = Series.curve("a", Series.Style.LINE, "#000000", values, values);
        labels(new Chart("", "x", "y", List.of(), List.of(series), fromZero))
            .forEach(axis -> assertReadable(axis, values));
      }
    }
    double[] stages = new double[200];
    List<String> names = IntStream.range(0, stages.length).mapToObj(Integer::toString).toList();
    var series = Series.byCategory("a", Series.Style.LINE, "#000000", stages);
    assertFalse(
        labels(new Chart("", "x", "y", names, List.of(series), false)).get(0).contains("199"));
  }

  @Test
  void inTheReport(@TempDir Path temp) throws IOException, InterruptedException {
    Path browser = Path.of("/usr/bin/chromium");
    assumeTrue(Files.isExecutable(browser), "The report's axes are skipped: there is no Chromium.");
    for (String script : List.of("echarts.common.min.js", "report.js")) {
      try (InputStream in =
          Platform.getBundle("org.forebay.report")
              .getResource("org/forebay/report/page/" + script)
              .openStream()) {
        Files.copy(in, temp.resolve(script));
      }
    }
    Files.writeString(temp.resolve("page.html"), page());
    Process process =
        new ProcessBuilder(
                browser.toString(),
                "--headless",
                "--no-sandbox",
                "--disable-gpu",
                "--user-data-dir=" + temp.resolve("browser"),
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--dump-dom",
                temp.resolve("page.html").toUri().toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    String[] charts =
        new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split("<svg");
    process.waitFor();
    assertEquals(SERIES.size() + 1, charts.length);
    Pattern upright = Pattern.compile("text-anchor=\"end\"[^>]*>([^<]+)<");
    for (int k = 0; k < SERIES.size(); k++) {
      assertReadable(
          upright.matcher(charts[k + 1]).results().map(label -> label.group(1)).toList(),
          SERIES.get(k));
    }
  }

  private static String page() {
    String view =
        """
        {"method": "", "item": "", "chart": {"title": "", "x_label": "x", "y_label": "y", "from_zero": false,
         "categories": ["a", "b", "c"],
         "series": [{"name": "a", "style": "LINE", "colour": "#000000", "x": [], "y": %s, "upper": []}]}}""";
    return """
        <!doctype html><meta charset="utf-8"><style>.charts > div { width: 600px; height: 360px }</style>
        <div id="all"><div class="charts"></div></div>
        <script id="sections" type="application/json">[{"id": "all", "views": [%s]}]</script>
        <script src="echarts.common.min.js"></script><script src="report.js"></script>
        """
        .formatted(
            SERIES.stream()
                .map(values -> view.formatted(Arrays.toString(values)))
                .collect(Collectors.joining(",")));
  }
}
