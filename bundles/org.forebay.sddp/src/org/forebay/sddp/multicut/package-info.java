/** A value function that keeps a cut for each outcome. */
@NonNullByDefault
package org.forebay.sddp.multicut;

import org.eclipse.jdt.annotation.NonNullByDefault;
