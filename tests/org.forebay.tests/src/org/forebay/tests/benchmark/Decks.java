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
    Path target = temp.resolve("whole.forebay");

    Study study = Cases.load(Data.deck("test-2023-10")).study();
    study.setOpeningCount(20);
    Cases.save(study, target);
    return target;
  }
}
