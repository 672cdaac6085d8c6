/** The built-in sampling schemes, trial states and stopping rules. */
@NonNullByDefault
package org.forebay.sddp.strategy;

import org.eclipse.jdt.annotation.NonNullByDefault;
