package org.forebay.tests.newave;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.field.Field;
import org.forebay.model.resolve.Schedule;
import org.forebay.model.study.Study;
import org.forebay.model.system.Hydro;
import org.forebay.model.system.Link;
import org.forebay.model.system.SystemPackage;
import org.forebay.model.system.Term;
import org.forebay.study.Cases;
import org.forebay.study.LoadedCase;
import org.forebay.tests.support.Data;
import org.junit.jupiter.api.Test;

/** Figures that were read off the two whole decks, or off NEWAVE's report, by other means. */
class DeckLimitsTest {
  private static final double NONE = Double.NaN;

  private static void assertLimit(
      Study study, String name, String column, String month, double... mw) {
    assertArrayEquals(
        mw.length == 1 ? new double[] {mw[0], mw[0], mw[0]} : mw,
        ImportedLimit.of(study, name).blocks(column, month),
        name + " in " + month);
  }

  @Test
  void theDeckOf2018() throws InvalidInputException {
    Study study = Cases.load(Data.deck("pmo-2018-01")).study();
    assertEquals(
        List.of("1.0 SUDESTE to NORDESTE", "1.0 NOFICT1 to NORDESTE"),
        ImportedLimit.of(study, "AGRINT 1").terms());
    assertLimit(study, "AGRINT 1", "max", "2018-03", 4400, 4400, 4000);
    assertLimit(study, "RE 1", "max", "2018-01", 5817.54);
    assertLimit(study, "RE 2", "max", "2018-06", 0);
    assertLimit(study, "RE 2", "max", "2018-07", NONE);
    assertLimit(study, "GHMIN TUCURUI", "min", "2018-01", 1380);
    assertLimit(study, "GHMIN TUCURUI", "min", "2018-02", 1448);
    assertLimit(study, "GHMIN TUCURUI", "min", "2021-07", 2250);
    assertEquals(4596.31, ImportedLimit.of(study, "GHMIN TUCURUI").constraint().getPenalty());
    assertFalse(study.isParAnnual());
    var schedule = new Schedule(study);
    Link link =
        study.getSystem().getLinks().stream()
            .filter(each -> each.getName().equals("SUDESTE to SUL"))
            .findFirst()
            .orElseThrow();
    EAttribute loss = SystemPackage.Literals.LINK__LOSS_SHARE;
    assertEquals(0.0173, schedule.value(link, loss, 12, study.getBlocks().get(2), 0));
    assertEquals(0.0140, schedule.value(link, loss, 13, study.getBlocks().get(0), 0));
  }

  @Test
  void theDeckOf2023() throws InvalidInputException {
    LoadedCase loaded = Cases.load(Data.deck("test-2023-10"));
    Study study = loaded.study();
    assertLimit(study, "AGRINT 2", "max", "2024-06", 14_700, 14_200, 14_500);
    assertLimit(study, "AGRINT 13", "max", "2023-10", 8559);
    assertLimit(study, "AGRINT 13", "max", "2023-11", 8159);
    assertLimit(study, "AGRINT 13", "max", "2023-12", NONE);
    assertEquals(List.of("1.0 STO ANTONIO", "1.0 JIRAU"), ImportedLimit.of(study, "RE 1").terms());
    assertLimit(study, "RE 1", "max", "2023-10", 7363.41);
    assertLimit(study, "RE 1", "max", "2023-11", 7406.30);
    assertLimit(study, "RE 1", "max", "2023-12", NONE);
    assertLimit(study, "GHMIN ITAIPU", "min", "2023-10", 4548);
    assertLimit(study, "GHMIN ITAIPU", "min", "2024-11", 4500);
    assertEquals(4084.05, ImportedLimit.of(study, "GHMIN ITAIPU").constraint().getPenalty());
    assertTrue(study.isParAnnual());

    var parana = ImportedLimit.of(study, "CURVA PARANA");
    assertEquals(5.3517, 2.63 * factor(parana, "FURNAS"), 2e-4);
    assertEquals(
        0.4037, 2.63 * factor(ImportedLimit.of(study, "CURVA SUDESTE"), "TRES MARIAS"), 1e-4);
    assertEquals(
        2.7624, 2.63 * factor(ImportedLimit.of(study, "CURVA NORDESTE"), "TRES MARIAS"), 1e-4);
    double dead =
        parana.constraint().getTerms().stream()
            .mapToDouble(
                term -> term.getCoefficient() * ((Hydro) term.getTarget()).getVolumeMinHm3())
            .sum();
    assertEquals(28_115.0, parana.blocks("min", "2023-11")[0] - dead, 0.5);
    assertEquals(4084.05 * 730.56, parana.constraint().getPenalty(), 20);
    assertTrue(loaded.problems().toString().contains("charged as it is in November"));
    assertFalse(loaded.problems().toString().contains("switched on, but"));
  }

  private static double factor(ImportedLimit curve, String plant) {
    return curve.constraint().getTerms().stream()
        .filter(term -> Field.nameOf(term.getTarget()).equals(plant))
        .mapToDouble(Term::getCoefficient)
        .sum();
  }
}
