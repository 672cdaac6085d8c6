package org.forebay.study.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.forebay.core.io.WholeFile;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.field.Limits;
import org.forebay.model.study.Study;
import org.forebay.study.CaseFormat;
import org.forebay.study.LoadedCase;
import org.forebay.study.xmi.CaseXmi;

/** Reads and writes {@code .forebay} files. */
public final class XmiFormat implements CaseFormat {
  @Override
  public boolean canRead(Path source) {
    return Files.isRegularFile(source) && canWrite(source);
  }

  @Override
  public boolean canWrite(Path target) {
    return target.toString().toLowerCase(Locale.ROOT).endsWith(".forebay");
  }

  @Override
  public LoadedCase read(Path source) throws IOException, InvalidInputException {
    if (Files.size(source) > Limits.FILE_BYTES) {
      throw new InvalidInputException(source, Limits.tooLarge("the file", Limits.FILE_BYTES));
    }
    try (InputStream in = Files.newInputStream(source)) {
      CaseXmi.Content content = CaseXmi.read(in, source);
      return new LoadedCase(content.study(), content.origins(), List.of());
    }
  }

  @Override
  public void write(Study study, Path target) throws IOException {
    byte[] content = CaseXmi.bytes(study);
    WholeFile.write(target, out -> out.write(content));
  }
}
