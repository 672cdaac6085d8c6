package org.forebay.tests.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.study.Study;
import org.forebay.study.Cases;
import org.forebay.tests.support.Data;

/** Decks with 20 openings and every stage by plant, as files that the last release reads too. */
final class Decks {
  static final String HULL = "--method hull --stages 51 --stop none ";

  private Decks() {}

  static Path whole(Path temp) throws IOException, InvalidInputException {
    return of("test-2023-10", study -> {}, temp);
  }

  /** Any deck with 20 openings, after an edit. */
  static Path of(String deck, Consumer<Study> edit, Path temp)
      throws IOException, InvalidInputException {
    Path target = Files.createTempDirectory(temp, deck).resolve("whole.forebay");
    Study study = Cases.load(Data.deck(deck)).study();
    study.setOpeningCount(20);
    study.getRun().setAggregateFrom(null);
    study.getRun().setTimeLimit(null);
    study.getSystem().getHydros().forEach(hydro -> hydro.setGroup(null));
    edit.accept(study);
    Cases.save(study, target);
    return target;
  }
}
