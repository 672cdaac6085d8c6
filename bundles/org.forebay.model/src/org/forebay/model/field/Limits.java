package org.forebay.model.field;

import java.util.Locale;
import org.eclipse.emf.ecore.EClass;
import org.forebay.model.system.SystemPackage;

/**
 * The largest case that Forebay takes. Each is far above real use, and low enough to be found out
 * in a small heap.
 */
public final class Limits {
  public static final long FILE_BYTES = 64L << 20;
  public static final long UNPACKED_BYTES = 256L << 20;

  /** Of one table. */
  public static final int ROWS = 300_000;

  /** Of one table. */
  public static final int CELLS = 10_000_000;

  /** Filled cells in the elements' columns of availability and end values. */
  public static final int ENTRIES = 1_000_000;

  public static final int HYDROS = 2000;
  public static final int THERMALS = 10_000;
  public static final int LINKS = 10_000;

  /** Constraints, renewables, batteries and all other kinds of asset together. */
  public static final int ASSETS = 20_000;

  /** Of all constraints, in formulas and in rows. */
  public static final int TERMS = 100_000;

  public static final int VARIANTS = 1000;
  public static final int AREAS = 1000;
  public static final int BLOCKS = 200;

  /** Of one stage. */
  public static final int OPENINGS = 10_000;

  /** Fitting their correlations takes the cube of their number. */
  public static final int PAR_HYDROS = 600;

  /** Of all plants together. */
  public static final int GRID_NODES = 2_000_000;

  /**
   * Stages times blocks times the plants, links and areas; and stages times openings times hydro
   * plants.
   */
  public static final int FIGURES = 20_000_000;

  private Limits() {}

  /** The sentence for too many of something. */
  public static String exceeded(String things, long limit) {
    return String.format(
        Locale.ROOT, "there are more than %,d %s, which is the limit.", limit, things);
  }

  /** The sentence for too many {@link #ENTRIES}. */
  public static String tooManyEntries() {
    return exceeded("filled cells of availability and end_values", ENTRIES);
  }

  /** The most rows of the table that holds objects of a class. */
  public static int rowsOf(EClass type) {
    if (type == SystemPackage.Literals.HYDRO) {
      return HYDROS;
    }
    if (type == SystemPackage.Literals.THERMAL) {
      return THERMALS;
    }
    if (type == SystemPackage.Literals.LINK) {
      return LINKS;
    }
    if (type == SystemPackage.Literals.TERM) {
      return TERMS;
    }
    return type.getEAllSuperTypes().contains(SystemPackage.Literals.NAMED_ASSET) ? ASSETS : ROWS;
  }

  /** The sentence for a file that is too large. */
  public static String tooLarge(String what, long limitBytes) {
    return what + " is larger than the limit of " + (limitBytes >> 20) + " MiB.";
  }
}
