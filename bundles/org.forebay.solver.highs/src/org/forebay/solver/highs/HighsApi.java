package org.forebay.solver.highs;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.util.Map;

/** The functions of {@code highs_c_api.h} that Forebay calls, each without its prefix. */
final class HighsApi {
  static final int ERROR = -1;
  static final int ROW_WISE = 2;
  static final int MINIMISE = 1;

  private HighsApi() {}

  static void bind(String file) {
    FunctionMapper prefix = (library, method) -> "Highs_" + method.getName();
    Native.register(
        HighsApi.class,
        NativeLibrary.getInstance(file, Map.of(Library.OPTION_FUNCTION_MAPPER, prefix)));
  }

  static native Pointer create();

  static native void destroy(Pointer highs);

  static native int setBoolOptionValue(Pointer highs, String option, int value);

  static native int setIntOptionValue(Pointer highs, String option, int value);

  static native int setDoubleOptionValue(Pointer highs, String option, double value);

  static native int setStringOptionValue(Pointer highs, String option, String value);

  static native int getDoubleInfoValue(Pointer highs, String info, double[] value);

  static native int passLp(
      Pointer highs,
      int columns,
      int rows,
      int entries,
      int format,
      int sense,
      double offset,
      double[] cost,
      double[] lower,
      double[] upper,
      double[] rowLower,
      double[] rowUpper,
      int[] start,
      int[] index,
      double[] value);

  static native int changeColIntegrality(Pointer highs, int column, int integrality);

  static native int changeColsBoundsBySet(
      Pointer highs, int count, int[] set, double[] lower, double[] upper);

  static native int changeRowsBoundsBySet(
      Pointer highs, int count, int[] set, double[] lower, double[] upper);

  static native int changeColCost(Pointer highs, int column, double cost);

  static native int changeCoeff(Pointer highs, int row, int column, double value);

  static native int addRow(
      Pointer highs, double lower, double upper, int entries, int[] index, double[] value);

  static native int deleteRowsBySet(Pointer highs, int count, int[] set);

  static native int run(Pointer highs);

  static native int getModelStatus(Pointer highs);

  static native double getObjectiveValue(Pointer highs);

  static native int getSolution(
      Pointer highs, double[] values, double[] reducedCosts, double[] activities, double[] duals);

  static native int getBasis(Pointer highs, int[] columns, int[] rows);

  static native int setBasis(Pointer highs, int[] columns, int[] rows);

  static native int clearSolver(Pointer highs);
}
