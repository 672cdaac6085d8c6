package org.forebay.format.newave;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.forebay.format.newave.deck.Deck;
import org.forebay.format.newave.deck.DeckException;
import org.forebay.format.newave.deck.DeckFolder;
import org.forebay.format.newave.results.ResultImport;
import org.forebay.model.check.InvalidInputException;
import org.forebay.report.result.OtherResults;
import org.forebay.study.CaseFormat;
import org.forebay.study.LoadedCase;

/** The folder of a deck of NEWAVE, CEPEL's model of the Brazilian system. */
public final class NewaveFormat implements CaseFormat {
  @Override
  public boolean canRead(Path source) {
    return DeckFolder.isDeck(source);
  }

  @Override
  public Optional<OtherResults> results(Path folder) throws InvalidInputException {
    return ResultImport.read(folder);
  }

  @Override
  public LoadedCase read(Path source) throws IOException, InvalidInputException {
    try {
      var deck = new Deck(source);
      CaseDraft draft = StudyImport.of(deck);
      ImportReport.noteUnreadFiles(deck);
      return new LoadedCase(
          draft.study, draft.origins, deck.notes.summary(), ImportReport.lines(deck, draft.study));
    } catch (DeckException e) {
      throw new InvalidInputException(List.of(e.problem()));
    }
  }
}
