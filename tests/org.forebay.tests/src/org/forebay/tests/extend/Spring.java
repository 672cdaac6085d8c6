package org.forebay.tests.extend;

import org.forebay.core.stage.Component;
import org.forebay.core.stage.StageDraft;
import org.forebay.core.stage.WaterComponent;

/**
 * A third party's component that brings water to the first plant, without being a {@link
 * WaterComponent}.
 */
public final class Spring implements Component {
  @Override
  public void build(StageDraft draft) {
    draft.water(0).add(draft.constant(300), 1);
  }
}
