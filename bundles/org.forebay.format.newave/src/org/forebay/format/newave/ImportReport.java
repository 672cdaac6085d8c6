package org.forebay.format.newave;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.forebay.format.newave.deck.Deck;
import org.forebay.format.newave.deck.DeckFolder;
import org.forebay.model.study.Study;

/** Says what became of each switch and file of a deck, after a summary of what matters most. */
final class ImportReport {
  /** What the files hold that NEWAVE uses and Forebay does not, by their usual names. */
  private static final Map<String, String> CONSTRAINTS =
      Map.ofEntries(
          Map.entry("sar.dat", "the risk-aversion surface"),
          Map.entry("volref_saz.dat", "seasonal reference volumes"),
          Map.entry("volumes-referencia.csv", "seasonal reference volumes"),
          Map.entry("cdefvar.dat", "deficit costs by month"));

  private ImportReport() {}

  static void noteUnreadFiles(Deck deck) {
    for (String name : deck.folder.names(false)) {
      String content = CONSTRAINTS.getOrDefault(name.toLowerCase(Locale.ROOT), "");
      if (content.isEmpty()) {
        deck.notes.add(
            "", "these files are outputs, switched off or not known, and are not read", name);
      } else {
        deck.notes.add(name, "this file is left out (" + content + ")");
      }
    }
  }

  static List<String> lines(Deck deck, Study study) {
    List<String> lines =
        new ArrayList<>(
            List.of(
                "Import of the NEWAVE deck \"" + deck.general.title() + "\"",
                "",
                "%s stages from %s and %s post-study stages; %s hydro plants, %s thermal plants, %s load blocks."
                    .formatted(
                        study.getStages(),
                        study.getStart(),
                        requireNonNullElse(study.getPostStudyStages(), 0),
                        study.getSystem().getHydros().size(),
                        study.getSystem().getThermals().size(),
                        study.getBlocks().size()),
                "",
                "Main differences from NEWAVE, most important first"));
    deck.notes.summary().forEach(note -> lines.add("  - " + note));
    lines.addAll(
        List.of(
            "",
            "Switches of "
                + deck.folder.name(DeckFolder.Indexed.DGER)
                + " that bear on the model"));
    deck.general.switches.report().forEach(line -> lines.add("  " + line));
    lines.addAll(List.of("", "Also left out or approximated, and the lists in full"));
    deck.notes.details().forEach(note -> lines.add("  - " + note));
    lines.addAll(List.of("", "Files read", "  " + String.join(", ", deck.folder.names(true))));
    lines.addAll(
        List.of(
            "",
            "Stored energy by REE in MW-month, to check against NEWAVE's pmo.dat",
            String.format(Locale.ROOT, "  %-16s%12s%12s", "REE", "Maximum", "Initial")));
    deck.rees
        .values()
        .forEach(
            ree ->
                lines.add(
                    String.format(
                        Locale.ROOT,
                        "  %3d %-12s%12.1f%12.1f",
                        ree.code(),
                        ree.name(),
                        deck.storedEnergy(ree.code(), false),
                        deck.storedEnergy(ree.code(), true))));
    return lines;
  }
}
