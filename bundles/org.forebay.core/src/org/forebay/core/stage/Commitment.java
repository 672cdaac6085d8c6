package org.forebay.core.stage;

/** The thermal units as a component: how a method models their being on or off. */
public interface Commitment extends Component {
  /** Units may be partly on. */
  Commitment RELAXED =
      draft -> draft.snapshot().thermals().forEach(unit -> ThermalUnits.addRelaxed(draft, unit));

  /** Units are on or off, but free of start-up costs and minimum times. */
  Commitment WITHIN_STAGE =
      draft -> draft.snapshot().thermals().forEach(unit -> ThermalUnits.addExact(draft, unit));

  /** The reference model. Units that link stages become part of the state. */
  Commitment EXACT =
      new Commitment() {
        @Override
        public void build(StageDraft draft) {
          draft.snapshot().thermals().forEach(unit -> ThermalUnits.addLinked(draft, unit));
        }

        @Override
        public boolean linksStages() {
          return true;
        }
      };

  /** Whether the units' states are part of the state. */
  default boolean linksStages() {
    return false;
  }
}
