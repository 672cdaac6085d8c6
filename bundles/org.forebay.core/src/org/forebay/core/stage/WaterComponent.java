package org.forebay.core.stage;

import java.util.Set;
import org.forebay.core.snapshot.AssetRow;
import org.forebay.core.snapshot.Assets;

/**
 * A component whose rows may concern water alone. Training can then run such a row with its river,
 * apart from the power system. Without this interface, a component that moves water leaves the
 * rivers that it touches without a future cost of their own.
 */
public interface WaterComponent extends Component {
  /** Whether water passes between a row's plants, which makes them one river. */
  boolean movesWater();

  /**
   * The indices of the plants whose water a row concerns. There are none if the row cannot be run
   * with free power and without other elements. Such a row must not move water.
   */
  Set<Integer> plantsOf(AssetRow row, Assets assets);

  /**
   * The row with its penalties and its other costs multiplied by two shares. A penalty must not be
   * negative. One that is the case's violation cost is scaled there instead.
   */
  AssetRow priced(AssetRow row, double penaltyShare, double costShare);

  /**
   * Adds one row, as {@link #build} does. Its costs must be on the columns that it adds, and it
   * adds no state.
   */
  void add(StageDraft draft, AssetRow row);
}
