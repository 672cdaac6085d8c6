package org.forebay.format.newave.deck;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;

/** A plant's record in the register hidr.dat, as modif.dat may then change it. */
public final class PlantRecord {
  static final int GROUPS = 5;
  private static final int NARROW = 792;
  private static final int WIDE = 832;
  private static final int KAPLAN = 2;
  private static final int TAILRACES = 6;

  public double minHm3;
  public double maxHm3;
  public double referenceHm3;

  /** The level in m from the volume, and the area in km² from the level. */
  public double[] level;

  public double[] area;
  public final int[] evaporationMm;
  public int groups;
  public final int[] units;
  public final double[] unitMw;
  public final double[] ratedHeadM;
  public final int[] ratedFlowM3s;
  public double specificProductivity;
  public double loss;
  public final boolean lossIsPercent;
  public final double meanTailraceM;

  public final List<Tailrace> tailraces;

  public double minOutflowM3s;

  /** The lower minimum that VAZMIN may add, or 0. */
  public double secondMinOutflowM3s;

  public double forcedOutagePercent;
  public double plannedOutagePercent;

  /** Whether it stores water from one month to the next. */
  public final boolean monthly;

  /** The plant that a diversion channel leads to, or 0. */
  public int channelTo;

  /** The channel's largest flow. The register has none. */
  public Optional<Double> channelM3s = Optional.empty();

  private final double flowExponent;

  /** Reads a record of either size. The wide one has its two polynomials in double precision. */
  private PlantRecord(ByteBuffer record) {
    boolean wide = record.limit() == WIDE;
    channelTo = record.getInt(36);
    minHm3 = decimal(record, 40);
    maxHm3 = decimal(record, 44);
    level =
        IntStream.range(0, 5)
            .mapToDouble(k -> wide ? record.getDouble(64 + 8 * k) : record.getFloat(64 + 4 * k))
            .toArray();
    area =
        IntStream.range(0, 5)
            .mapToDouble(k -> wide ? record.getDouble(104 + 8 * k) : record.getFloat(84 + 4 * k))
            .toArray();
    ByteBuffer rest = record.slice(record.limit() - NARROW, NARROW).order(ByteOrder.LITTLE_ENDIAN);
    evaporationMm = IntStream.range(0, 12).map(m -> rest.getInt(104 + 4 * m)).toArray();
    groups = Math.max(0, Math.min(GROUPS, rest.getInt(152)));
    units = IntStream.range(0, GROUPS).map(g -> rest.getInt(156 + 4 * g)).toArray();
    unitMw = IntStream.range(0, GROUPS).mapToDouble(g -> decimal(rest, 176 + 4 * g)).toArray();
    ratedHeadM = IntStream.range(0, GROUPS).mapToDouble(g -> decimal(rest, 496 + 4 * g)).toArray();
    ratedFlowM3s = IntStream.range(0, GROUPS).map(g -> rest.getInt(516 + 4 * g)).toArray();
    specificProductivity = decimal(rest, 536);
    loss = decimal(rest, 540);
    tailraces =
        IntStream.range(0, Math.min(TAILRACES, rest.getInt(544)))
            .mapToObj(
                f ->
                    Tailrace.of(
                        decimal(rest, 668 + 4 * f),
                        IntStream.range(0, 5)
                            .mapToDouble(k -> rest.getFloat(548 + 20 * f + 4 * k))
                            .toArray()))
            .toList();
    meanTailraceM = decimal(rest, 692);
    minOutflowM3s = rest.getInt(708);
    flowExponent = rest.getInt(716) == KAPLAN ? 0.2 : 0.5;
    forcedOutagePercent = decimal(rest, 724);
    plannedOutagePercent = decimal(rest, 728);
    lossIsPercent = rest.getInt(732) == 1;
    referenceHm3 = decimal(rest, 787);
    monthly = rest.get(791) == 'M';
  }

  /** The decimal that was typed in, rather than its nearest single-precision number. */
  private static double decimal(ByteBuffer record, int offset) {
    return Double.parseDouble(Float.toString(record.getFloat(offset)));
  }

  /** A plant's record, unless the register has none with a name for this code. */
  public static Optional<PlantRecord> read(String file, byte[] register, int code) {
    int size =
        IntStream.of(NARROW, WIDE)
            .filter(each -> register.length == 320 * each || register.length == 600 * each)
            .findFirst()
            .orElseThrow(
                () ->
                    new DeckException(
                        file + ", record " + (register.length / NARROW + 1),
                        "the file has "
                            + register.length
                            + " bytes, which is not 320 or 600 records of 792 or 832. Is it cut"
                            + " off?"));
    if (code > register.length / size
        || new String(register, (code - 1) * size, 12, StandardCharsets.ISO_8859_1)
            .trim()
            .isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new PlantRecord(
            ByteBuffer.wrap(register)
                .slice((code - 1) * size, size)
                .order(ByteOrder.LITTLE_ENDIAN)));
  }

  /** A plant's name in a register that has been read from, or else words with its code. */
  static String name(byte[] register, int code) {
    int size = register.length == 320 * WIDE || register.length == 600 * WIDE ? WIDE : NARROW;
    String name =
        code > register.length / size
            ? ""
            : new String(register, (code - 1) * size, 12, StandardCharsets.ISO_8859_1).trim();
    return name.isEmpty() ? "plant " + code : name;
  }

  /** The units in service by group, before any expansion. */
  public int[] unitsInService() {
    return IntStream.range(0, GROUPS).map(g -> g < groups ? units[g] : 0).toArray();
  }

  public double installedMw(int[] counts) {
    return IntStream.range(0, GROUPS).mapToDouble(g -> counts[g] * unitMw[g]).sum();
  }

  public double ratedM3s(int[] counts) {
    return IntStream.range(0, GROUPS).mapToDouble(g -> (double) counts[g] * ratedFlowM3s[g]).sum();
  }

  public double availability() {
    return (1 - forcedOutagePercent / 100) * (1 - plannedOutagePercent / 100);
  }

  /**
   * What the available units can pass at a net head, within their turbines' and their generators'
   * limits.
   */
  public double maxFlowM3s(int[] counts, double headM) {
    return availability()
        * IntStream.range(0, GROUPS)
            .filter(g -> counts[g] > 0 && headM > 0)
            .mapToDouble(
                g ->
                    counts[g]
                        * Math.min(
                            ratedFlowM3s[g]
                                * (ratedHeadM[g] > 0
                                    ? StrictMath.pow(headM / ratedHeadM[g], flowExponent)
                                    : 1),
                            unitMw[g] / (specificProductivity * headM)))
            .sum();
  }

  /**
   * The mean level from the minimum volume up to a share of the useful one. A plant that stores
   * nothing is at its reference volume.
   */
  public double meanLevelM(double share) {
    double top = minHm3 + share * (maxHm3 - minHm3);
    if (!monthly || top - minHm3 < 1e-6) {
      return new PolynomialFunction(level).value(monthly ? minHm3 : referenceHm3);
    }
    return IntStream.range(0, level.length)
            .mapToDouble(
                k ->
                    level[k]
                        * (StrictMath.pow(top, k + 1) - StrictMath.pow(minHm3, k + 1))
                        / (k + 1))
            .sum()
        / (top - minHm3);
  }

  public double netHeadM(double levelM, double tailraceM) {
    return lossIsPercent ? (levelM - tailraceM) * (1 - loss / 100) : levelM - tailraceM - loss;
  }
}
