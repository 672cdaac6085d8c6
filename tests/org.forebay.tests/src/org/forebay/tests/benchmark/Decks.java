package org.forebay.tests.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.study.Study;
import org.forebay.study.Cases;
import org.forebay.tests.support.Data;

/** The 2023 deck with 20 openings, as files to run. */
final class Decks {
  static final String HULL = "--method hull --stages 51 --stop none ";

  private Decks() {}

  static Path whole(Path temp) throws IOException, InvalidInputException {
    return save(Data.deck("test-2023-10"), temp.resolve("whole.forebay"));
  }

  /** As release 1.1 imports it: without limits, orders, tailrace curves or the annual term. */
  static Path bare(Path temp) throws IOException, InterruptedException, InvalidInputException {
    Path file = temp.resolve("bare.forebay");
    Processes.output(
        new ProcessBuilder(
            Launcher.release().script(),
            "convert",
            Data.deck("test-2023-10").toString(),
            file.toString()));
    return save(file, file);
  }

  private static Path save(Path source, Path target) throws IOException, InvalidInputException {
    Study study = Cases.load(source).study();
    study.setOpeningCount(20);
    Cases.save(study, target);
    return target;
  }
}
