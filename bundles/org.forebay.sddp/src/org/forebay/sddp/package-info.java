/**
 * Stochastic dual dynamic programming (Pereira and Pinto), for any formulation of the stage
 * problem.
 */
@NonNullByDefault
package org.forebay.sddp;

import org.eclipse.jdt.annotation.NonNullByDefault;
