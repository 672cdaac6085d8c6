package org.forebay.format.newave.deck;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.format.newave.deck.Notes.Weight;
import org.forebay.format.newave.deck.Switch.Fate;
import org.forebay.model.field.Text;

/**
 * The switches of one dger.dat. Versions add and drop lines, so the later ones are found by their
 * labels. One that is absent is 0.
 */
public final class Switches {
  private static final int FIRST_BY_LABEL = 43;

  /** Settings of sampling, stopping, output and computing, which leave the model as it is. */
  private static final Set<String> OTHERS =
      Stream.of(
              """
              TIPO DE GERACAO ENAS;RISCO DE DEFICIT;ITERACAO P/SIM.FINAL;EQUALIZACAO PEN.INT.
              ORDENACAO AUTOMATICA;DELTA ZSUP;DELTA ZINF;DELTAS CONSECUT.;S.F. COM DATA
              GER.PLs E NV1 E NV2;CONS. ZSUP MIN. CONV.;SELECAO DE CORTES;JANELA DE CORTES
              REAMOST. CENARIOS;CONVERGE NO ZERO;CONSULTA FCF;IMPRESSAO AFL/VENTO;IMPRESSAO ENA
              IMP. CATIVO S.FINAL;REP. AGREGACAO;DESCONS. CONV. ESTAT;MOMENTO REAMOSTRAGEM
              ARQUIVOS ENA;INICIO TESTE CONVERG.;MEM. CALCULO CORTES;BASE PLS BACKWARD
              ESTADOS GER. CORTES;SEMENTE FORWARD;SEMENTE BACWARD;SEMENTE BACKWARD
              TRATA ARQS CORTES;ELIMINACAO DE CORTES"""
                  .split("[;\n]"))
          .map(Switches::key)
          .collect(Collectors.toUnmodifiableSet());

  private final String file;
  private final Map<Switch, DeckLine> lines = new EnumMap<>(Switch.class);
  private final List<DeckLine> unknown = new ArrayList<>();

  Switches(DeckFile file) {
    this.file = file.name;
    file.line(Switch.NO_MINIMUM_OUTFLOW.line, "the switches that every version has");
    IntStream.rangeClosed(FIRST_BY_LABEL, file.size())
        .mapToObj(number -> file.line(number, ""))
        .filter(line -> !line.content().isBlank() && !OTHERS.contains(key(line.text(1, 21))))
        .forEach(
            line ->
                Stream.of(Switch.values())
                    .filter(each -> key(each.label).equals(key(line.text(1, 21))))
                    .filter(each -> !lines.containsKey(each))
                    .findFirst()
                    .ifPresentOrElse(each -> lines.put(each, line), () -> unknown.add(line)));
    // NEWAVE itself goes by the line, so a label may be worded in any way.
    for (Switch each : Switch.values()) {
      if (each.line > 0 && each.line <= file.size() && !lines.containsKey(each)) {
        DeckLine line = file.line(each.line, "");
        if (each.line < FIRST_BY_LABEL || unknown.remove(line)) {
          lines.put(each, line);
        }
      }
    }
    Stream.of(Switch.values()).filter(each -> each.fate == Fate.OBEYED).forEach(this::get);
  }

  private static String key(String label) {
    return Normalizer.normalize(label, Normalizer.Form.NFD)
        .toUpperCase(Locale.ROOT)
        .replaceAll("[^A-Z0-9]", "");
  }

  /** The value of a switch that is obeyed. */
  public int get(Switch which) {
    return line(which)
        .map(line -> line.whole(22, 25, "the switch " + which.label, 0, which.most()))
        .orElse(0);
  }

  public boolean isOn(Switch which) {
    return line(which).filter(line -> exceeds(line, which.off())).isPresent();
  }

  /** A value that is no number counts too, so that it is reported. */
  private static boolean exceeds(DeckLine line, int off) {
    String value = line.text(22, 25);
    return !value.isEmpty()
        && !(Text.isNumber(value) && Math.abs(Double.parseDouble(value)) <= off);
  }

  private Optional<DeckLine> line(Switch which) {
    return Optional.ofNullable(lines.get(which));
  }

  /** Such as "line 87". */
  public String place(Switch which) {
    return line(which).map(line -> "line " + line.number()).orElse("no line " + which.label);
  }

  /** Whether the deck lets the records of a keyword of modif.dat count. */
  boolean allows(DeckPlant.Dated keyword) {
    int turbines = get(Switch.TURBINE_LIMITS);
    return switch (keyword) {
      case VMINP -> isOn(Switch.STORAGE_CURVES);
      case VAZMAXT -> isOn(Switch.MAXIMUM_OUTFLOW);
      case TURBMAXT -> turbines == 1 || turbines == 2;
      case TURBMINT -> turbines == 1 || turbines == 3;
      default -> true;
    };
  }

  /** Tells that a switch is on, although the deck has nothing for it to act on. */
  public void noteWithoutData(Switch which, Notes notes) {
    notes.add(
        Weight.SWITCH,
        file,
        "these are switched on, but the deck has no data for them",
        which.subject + " (" + place(which) + ")");
  }

  void note(Notes notes) {
    for (Switch each : Switch.values()) {
      if (each.fate == Fate.LEFT_OUT && isOn(each)) {
        notes.add(
            Weight.SWITCH,
            file,
            "these are switched on, but left out",
            each.subject + " (" + place(each) + ")");
      }
    }
    line(Switch.ANNUAL_TERM)
        .filter(line -> line.text(27, 30).matches("0*1"))
        .ifPresent(
            line ->
                notes.add(
                    Weight.APPROXIMATION,
                    file,
                    "PAR orders are lowered where a wetter past would give a drier flow, although line "
                        + line.number()
                        + " switches that off"));
    unknown.stream()
        .filter(line -> exceeds(line, 0))
        .forEach(
            line ->
                notes.add(
                    Weight.SWITCH,
                    file,
                    "these are set, but not known or repeated, and are left out",
                    line.text(1, 21) + " (line " + line.number() + ")"));
  }

  /** A line of the import report for each switch that is on, or that the case takes as on. */
  public List<String> report() {
    return Stream.of(Switch.values())
        .filter(each -> isOn(each) || each.fate == Fate.ALWAYS_ON)
        .sorted(
            Comparator.comparing(
                each -> line(each).map(DeckLine::number).orElse(Integer.MAX_VALUE)))
        .map(
            each ->
                String.format(
                    Locale.ROOT,
                    "%-9s %-21s %4s  %s: %s",
                    line(each).isPresent() ? place(each) : "absent",
                    each.label,
                    line(each).map(line -> line.text(22, 25)).orElse(""),
                    each.subject,
                    outcome(each)))
        .toList();
  }

  private String outcome(Switch which) {
    if (which == Switch.CVAR && get(which) == 2) {
      return "obeyed, but constant in time";
    }
    return switch (which.fate) {
      case OBEYED -> "obeyed";
      case LEFT_OUT -> "left out";
      case MOOT -> "does not apply to the case";
      case ALWAYS_ON -> isOn(which) ? "obeyed" : "off in the deck, but always on in the case";
    };
  }
}
