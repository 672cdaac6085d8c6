package org.forebay.core.simulation;

import java.io.Serializable;
import org.forebay.core.policy.StateLayout;
import org.forebay.core.snapshot.Conditions;

/**
 * How one stage was operated.
 *
 * @param condition which of the stage's {@link Conditions} held
 * @param cost undiscounted
 * @param endValue in the last stage, the cost of all that follows the horizon, in that stage's
 *     money
 * @param searchGap the relative gap that the stage search left open
 * @param state at the end, as {@link StateLayout#simulated} lays it out
 * @param control the {@link ControlVariate}: how much more expensive than the mean the policy held
 *     this stage's opening to be, with all that follows. Its expectation is 0
 * @param relaxed the value of the stage's linear relaxation, with the future cost
 * @param future what the cuts hold the later stages to cost, less what {@link Regularisation} paid
 *     for their error
 * @param values what the components reported, as the {@link ResultLayout} lays it out
 */
public record Dispatch(
    int condition,
    double cost,
    double endValue,
    double searchGap,
    double[] state,
    double control,
    double relaxed,
    double future,
    double[] values)
    implements Serializable {}
