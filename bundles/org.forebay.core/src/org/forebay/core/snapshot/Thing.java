package org.forebay.core.snapshot;

import java.io.Serializable;

/**
 * One row of one of a case's tables: a plant, a link, an area or any other asset.
 *
 * @param index its place in the table, from 0. Names need not be unique, as with unnamed links
 */
public record Thing(String table, int index, String name) implements Serializable {
  public static final String HYDROS = "hydros";
  public static final String THERMALS = "thermals";
  public static final String LINKS = "links";
  public static final String AREAS = "areas";

  /** What one row of a table is called. */
  public static String singular(String table) {
    return table.replaceFirst("ies$", "y").replaceFirst("s$", "");
  }
}
