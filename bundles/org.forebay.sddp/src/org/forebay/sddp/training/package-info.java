/** The training loop: forward and backward passes over a policy graph. */
@NonNullByDefault
package org.forebay.sddp.training;

import org.eclipse.jdt.annotation.NonNullByDefault;
