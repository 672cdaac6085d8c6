package org.forebay.ui.widgets;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.forebay.core.io.FileFaults;
import org.forebay.core.io.WholeFile;
import org.forebay.report.chart.Chart;
import org.forebay.report.chart.FigureTable;

/** Saves a chart as an image, and figures as a workbook. */
public final class Exports {
  private static final int WIDTH = 1200;
  private static final int HEIGHT = 640;

  /** Writes one kind of file. */
  public interface Writer {
    void write(Path file) throws IOException;
  }

  private Exports() {}

  /** Words go into text cells, so that no name is taken for a formula. */
  public static void workbook(FigureTable table, Path file) throws IOException {
    WholeFile.write(
        file,
        out -> {
          try (var book = new Workbook(out, "Forebay", "1.0")) {
            Worksheet sheet = book.newWorksheet("Figures");
            sheet.value(0, 0, table.title());
            sheet.style(0, 0).bold().set();
            for (int column = 0; column < table.header().size(); column++) {
              sheet.value(1, column, table.header().get(column));
              sheet.style(1, column).bold().set();
              sheet.width(
                  column, Math.min(60, Math.max(16, table.header().get(column).length() + 2)));
            }
            sheet.freezePane(0, 2);
            for (int line = 0; line < table.lines().size(); line++) {
              write(sheet, line + 2, table.lines().get(line));
            }
          }
        });
  }

  private static void write(Worksheet sheet, int row, FigureTable.Line line) {
    int column = 0;
    for (String word : line.words()) {
      sheet.value(row, column++, word);
    }
    for (double figure : line.figures()) {
      if (Double.isFinite(figure)) {
        sheet.value(row, column, figure);
      }
      column++;
    }
  }

  /**
   * A PNG of one size, whatever that of the chart on screen. Only the display's thread may call it.
   */
  public static void image(Chart chart, Path file) throws IOException {
    var image = new Image(Display.getCurrent(), WIDTH, HEIGHT);
    var gc = new GC(image);
    try {
      ChartStyle.paint(
          new ChartStyle(JFaceResources.getDialogFont().getFontData()[0].getName(), HEIGHT)
              .draw(chart),
          gc,
          WIDTH,
          HEIGHT);
      var loader = new ImageLoader();
      loader.data = new ImageData[] {image.getImageData()};
      var bytes = new ByteArrayOutputStream();
      loader.save(bytes, SWT.IMAGE_PNG);
      WholeFile.write(file, bytes::writeTo);
    } finally {
      gc.dispose();
      image.dispose();
    }
  }

  static void askWorkbook(Shell shell, FigureTable table) {
    ask(shell, table.title(), "xlsx", file -> workbook(table, file));
  }

  static void askImage(Shell shell, Chart chart) {
    ask(shell, chart.title(), "png", file -> image(chart, file));
  }

  /** Asks for a file, and says so if it cannot be written. */
  public static void ask(Shell shell, String title, String extension, Writer writer) {
    Optional<Path> file =
        Dialogs.fileToSave(
            shell,
            "Export",
            Path.of(System.getProperty("user.home"), Dialogs.fileName(title)),
            extension);
    try {
      if (file.isPresent()) {
        writer.write(file.get());
      }
    } catch (IOException e) {
      MessageDialog.openError(
          shell, "Nothing was exported", Widgets.literal(FileFaults.describe(e)));
    }
  }
}
